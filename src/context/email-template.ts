import type { RoutesConfig } from '../router/config/types';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';

/** The theme's email.hbs, unless a route has it for a page. */
export function emailTemplate(theme: Theme, config: RoutesConfig): Template | undefined {
  const isRouted = [...config.routes, ...config.collections].some(
    ({ path, templates }) => templates.includes('email') || (path === '/email/' && !templates[0]),
  );
  return isRouted ? undefined : theme.template('email');
}
