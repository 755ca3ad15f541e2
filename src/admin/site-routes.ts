import path from 'node:path';
import { ApiError } from '../api/errors';
import { readText } from '../files/text';
import { defaultRoutesText } from '../router/config/load';
import type { Deployments } from './deployments';
import type { AdminUser } from './keys';
import { type AdminRoute, adminRoute, attachment, INVALIDATE_ALL } from './route';

const YAML = 'application/yaml; charset=utf-8';

/** Routes and redirects belong to no theme, so a key that is limited to some has no say in them. */
const isUnlimitedStaff = ({ role, themes }: AdminUser): boolean => role === 'staff' && !themes;
const anyKey = (): boolean => true;

/** Routes, redirects, and the two questions that a client asks before it deploys. */
export function siteRoutes(deployments: Deployments): AdminRoute[] {
  const { site } = deployments;
  return [
    adminRoute('GET', 'settings/routes/yaml', {
      permissions: anyKey,
      headers: attachment('routes.yaml', YAML),
      query: () => site.current.parts.routes.file,
      output: (file) => Buffer.from(file ? readText(file, 'routes file') : defaultRoutesText()),
    }),
    adminRoute('POST', 'settings/routes/yaml', {
      upload: { field: 'routes', extensions: ['.yaml', '.yml'], megabytes: 1 },
      permissions: isUnlimitedStaff,
      headers: INVALIDATE_ALL,
      query: ({ file }) => deployments.uploadRouting('routes', 'routes.yaml', file),
      output: () => ({}),
    }),
    adminRoute<string | undefined>('GET', 'redirects/download', {
      permissions: isUnlimitedStaff,
      headers: (file) => {
        const name = redirectsName(path.extname(file ?? 'redirects.json'));
        return attachment(name, name.endsWith('.json') ? 'application/json; charset=utf-8' : YAML);
      },
      query: () => site.current.parts.redirects.file,
      output: (file) => Buffer.from(file ? readText(file, 'redirects file') : '[]\n'),
    }),
    adminRoute('POST', 'redirects/upload', {
      upload: { field: 'redirects', extensions: ['.yaml', '.yml', '.json'], megabytes: 5 },
      data: ['extension'],
      permissions: isUnlimitedStaff,
      headers: INVALIDATE_ALL,
      query: ({ data: { extension = '' }, file }) =>
        deployments.uploadRouting('redirects', redirectsName(extension), file),
      output: () => ({}),
    }),
    adminRoute('GET', 'settings', {
      permissions: anyKey,
      query: () => deployments.activeTheme,
      output: (value) => ({ settings: [{ key: 'active_theme', value }], meta: {} }),
    }),
    adminRoute('GET', 'users/me', {
      permissions: anyKey,
      query({ user }) {
        // As on Ghost, this is how a client tells the two kinds of key apart.
        if (user.role === 'staff') return user.id;
        throw new ApiError('NotFoundError', 'An integration key belongs to no user.');
      },
      output: (id) => ({ users: [{ id, roles: [{ name: 'Administrator' }] }] }),
    }),
  ];
}

function redirectsName(extension: string): string {
  return extension.toLowerCase() === '.json' ? 'redirects.json' : 'redirects.yaml';
}
