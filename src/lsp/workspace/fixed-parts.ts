import { type Diagnostic, PlanchetteError } from '../../diagnostics/diagnostic';
import { statOf } from '../../files/disk';
import { loadRedirects } from '../../router/redirects/load';
import { DEMO_CONTENT, resolveOptions, type SiteConfig } from '../../site/options';
import { loadPart, type SiteParts } from '../../site/parts';
import { Renderer } from '../../site/renderer';
import { savedCopyOf } from '../../sources/live/site';
import type { ProjectSettings } from './settings';

/** What no keystroke changes. */
export interface FixedParts extends Pick<SiteParts, 'content' | 'redirects'> {
  readonly config: SiteConfig;
  readonly renderer: Renderer;
  /** What was left out or replaced, and why. */
  readonly notes: readonly Diagnostic[];
}

/** Runs no plugin and fetches nothing. What cannot be loaded gives way to a default, with a note. */
export async function loadFixedParts(
  theme: string,
  settings: ProjectSettings,
): Promise<FixedParts> {
  const notes: Diagnostic[] = [];
  const note = (flag: string, severity: Diagnostic['severity'], message: string): void =>
    void notes.push({ code: 'editor-fallback', severity, message, ...settings.places[flag] });
  const attempt = async <Value>(
    flag: string,
    instead: string,
    load: () => Value | Promise<Value>,
  ): Promise<Value | undefined> => {
    try {
      return await load();
    } catch (error) {
      if (!(error instanceof PlanchetteError)) throw error;
      note(flag, 'warning', `${error.message} The language server uses ${instead}.`);
      return undefined;
    }
  };
  const onDisk = (flag: 'content' | 'routes' | 'redirects'): string | undefined => {
    const given = settings.site[flag];
    const stat = given === undefined ? undefined : statOf(given);
    // Reading a pipe or a device could wait for ever, or take the editor's messages.
    if (!stat || stat.isFile() || stat.isDirectory()) return given;
    note(flag, 'warning', 'This is not a file or folder, so the language server leaves it out.');
    return undefined;
  };
  const offline = (given: string | undefined): SiteConfig['content'] | undefined => {
    if (!given || !/^https?:\/\//i.test(given)) return given;
    const copy = savedCopyOf(given);
    const used = copy
      ? `the copy of this site that was saved at ${copy.savedAt}`
      : 'the demo content until a command, such as "planchette check", has saved a copy of this site';
    note('content', 'info', `The language server fetches nothing. It uses ${used}.`);
    return copy && { name: 'the saved copy', load: () => copy.content };
  };

  if (settings.hasPlugins) {
    note(
      'plugin',
      'info',
      'The language server runs no plugin, so it does not know their helpers.',
    );
  }
  const { url, now, ...others } = settings.site;
  const files = { routes: onDisk('routes'), redirects: onDisk('redirects') };
  const options = { ...others, ...files, theme, content: offline(onDisk('content')) };
  let config =
    (await attempt(url ? 'url' : 'now', 'the default address and clock', () =>
      resolveOptions({ ...options, url, now }),
    )) ?? resolveOptions({ ...options, now: Date.now() });

  let loaded = await attempt('content', 'the demo content', () => loadPart('content', config));
  if (!loaded) {
    config = { ...config, content: DEMO_CONTENT };
    loaded = await loadPart('content', config);
  }
  const { redirects } = (await attempt('redirects', 'no redirects', () =>
    loadPart('redirects', config),
  )) ?? { redirects: loadRedirects(undefined, config.url.subdirectory) };
  const renderer = await Renderer.start(config);
  return { config, content: loaded.content, redirects, renderer, notes };
}
