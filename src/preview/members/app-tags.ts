import type { AppFile } from '../../ghost-assets/apps';
import { appFile, APP_SCRIPT, STRIPE_SCRIPT } from '../../helpers/shared/ghost-apps';
import { attribute } from '../../helpers/shared/markup';

export interface AppAddresses {
  /** The site's address as pages print it, and as the browser has it. No trailing slash. */
  readonly printed: string;
  readonly actual: string;
  /** The files that the preview serves, by their path. */
  readonly files: ReadonlyMap<string, AppFile>;
}

/**
 * Points Ghost's apps at the preview. With `--url`, their tags name the real site, to which a form
 * would send its address. Unless the addresses differ or there are files, the page stays as it is.
 */
export function redirectApps(html: string, { printed, actual, files }: AppAddresses): string {
  const redirected = html.replace(APP_SCRIPT, (tag) => {
    let changed = tag.replaceAll(`="${attribute(printed)}/`, () => `="${attribute(actual)}/`);
    for (const [path, { app, name }] of files) {
      changed = changed.replace(appFile(app, name), () => attribute(path));
    }
    return changed;
  });
  // Nothing calls Stripe in the preview, and offline its script would be the one failed request.
  return files.size > 0 ? redirected.replaceAll(STRIPE_SCRIPT, '') : redirected;
}
