import { type AsyncController, type AsyncEndpoint, asyncEndpoint } from '../api/pipeline';
import type { AdminUser } from './keys';
import type { UploadRule } from './upload';

export interface AdminRoute {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Below `/ghost/api/admin/`, where `:name` stands for one segment. */
  readonly path: string;
  readonly upload?: UploadRule;
  readonly endpoint: AsyncEndpoint<AdminUser>;
}

/** Tells a CDN in front of the server that every page may have changed. */
export const INVALIDATE_ALL = { 'x-cache-invalidate': '/*' };

export function adminRoute<Result>(
  method: AdminRoute['method'],
  path: string,
  controller: AsyncController<Result, AdminUser> & { readonly upload?: UploadRule },
): AdminRoute {
  const endpoint = asyncEndpoint({ refusal, ...controller });
  return { method, path, upload: controller.upload, endpoint };
}

export function attachment(name: string, type: string): Record<string, string> {
  return { 'content-type': type, 'content-disposition': `attachment; filename="${name}"` };
}

function refusal({ role, themes }: AdminUser): { message: string; hint: string } {
  const kind = role === 'staff' ? 'a staff key' : 'an integration key';
  const limit = themes ? ` that is limited to ${themes.join(', ')}` : '';
  return {
    message: `This is not allowed to ${kind}${limit}.`,
    hint: 'A staff key with no limit may do everything.',
  };
}
