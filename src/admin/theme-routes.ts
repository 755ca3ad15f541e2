import { ApiError } from '../api/errors';
import type { ApiBody, Input } from '../api/pipeline';
import { reservedName } from '../deploy/theme-package';
import type { Deployments, ThemeChange } from './deployments';
import { findingViews } from './findings';
import type { AdminUser } from './keys';
import { type AdminRoute, adminRoute, attachment, INVALIDATE_ALL } from './route';
import { THEME_NAME } from './stored-state';

const ONE_THEME = {
  data: ['name'],
  validation: { name: (name: string) => THEME_NAME.test(name) },
  unsafeAttrs: ['name'],
};

export function themeRoutes(deployments: Deployments): AdminRoute[] {
  return [
    adminRoute('GET', 'themes', {
      permissions: ({ role }) => role === 'staff',
      query: () => deployments.themeNames(),
      output: (names) => ({
        themes: names.map((name) => ({ name, active: name === deployments.activeTheme })),
      }),
    }),
    adminRoute<ThemeChange>('POST', 'themes/upload', {
      ...ONE_THEME,
      upload: { field: 'file', extensions: ['.zip'], megabytes: 50 },
      validation: { name: isUploadName },
      permissions: mayTouch,
      headers: ({ isActive }) => (isActive ? INVALIDATE_ALL : {}),
      query: ({ data: { name = '' }, file }) => deployments.uploadTheme(name, file),
      output: changeView,
    }),
    adminRoute('PUT', 'themes/:name/activate', {
      ...ONE_THEME,
      permissions: mayTouch,
      headers: INVALIDATE_ALL,
      query: ({ data: { name = '' } }) => deployments.activateTheme(name),
      output: changeView,
    }),
    adminRoute<Buffer>('GET', 'themes/:name/download', {
      ...ONE_THEME,
      permissions: (user, attrs) => user.role === 'staff' && mayTouch(user, attrs),
      headers: (_, { data }) => attachment(`${data.name}.zip`, 'application/zip'),
      query: ({ data: { name = '' } }) => deployments.themeZip(name),
      output: (zip) => zip,
    }),
    adminRoute('DELETE', 'themes/:name', {
      ...ONE_THEME,
      permissions: (user, attrs) => user.role === 'staff' && mayTouch(user, attrs),
      query: ({ data: { name = '' } }) => deployments.deleteTheme(name),
      output: () => undefined,
    }),
  ];
}

function mayTouch({ themes }: AdminUser, { name }: Input): boolean {
  return themes?.some((each) => each === name) ?? true;
}

/** A name that Ghost would refuse should fail on the staging server too. */
function isUploadName(name: string): boolean {
  const reserved = reservedName(name);
  if (reserved) throw new ApiError('ValidationError', reserved.message, reserved.hint);
  return THEME_NAME.test(name);
}

function changeView({ name, folder, isActive, findings }: ThemeChange): ApiBody {
  const [errors, warnings] = ['error', 'warning'].map((level) =>
    findingViews(
      findings.filter(({ severity }) => severity === level),
      folder,
    ),
  );
  return { themes: [{ name, active: isActive, errors, warnings }] };
}
