import type { Diagnostic, Place } from '../../diagnostics/diagnostic';
import { NO_OVERLAY } from '../../files/overlay';
import { type KeyPath, parseYaml, type YamlDocument } from '../../files/yaml';
import { lostValues } from '../../files/yaml-comments';
import { lazyPackage } from '../../util/lazy-package';
import { checksumOf } from './checksum';
import { Section } from './section';
import type { RoutesConfig } from './types';
import { validateRoutes } from './validate';

export interface LoadedRoutes {
  readonly config: RoutesConfig;
  readonly checksum: string;
  /** Absent for the defaults. */
  readonly file?: string;
  readonly diagnostics: Diagnostic[];
  /** Where a key such as `['collections', '/blog/', 'filter']` is written, or its nearest parent. */
  placeOf(keys: KeyPath): Place;
}

const yaml = lazyPackage<typeof import('js-yaml')>('js-yaml');

const DEFAULTS: YamlDocument = {
  value: {
    collections: { '/': { permalink: '/{slug}/', template: 'index' } },
    taxonomies: { tag: '/tag/{slug}/', author: '/author/{slug}/' },
  },
  placeOf: () => ({}),
};

export function defaultRoutesText(): string {
  return yaml().dump(DEFAULTS.value);
}

/** Without a file, the routes of a new Ghost site. Throws on what Ghost would refuse. */
export function loadRoutes(file: string | undefined, overlay = NO_OVERLAY): LoadedRoutes {
  const text = file === undefined ? '' : overlay.readText(file, 'routes file');
  const { value, placeOf } = file === undefined ? DEFAULTS : parseYaml(text, file);
  const diagnostics = file === undefined ? [] : lostValues(text, file);
  const root = new Section(value, { placeOf, report: (found) => diagnostics.push(found) });
  const config = validateRoutes(root);
  if (root.isEmpty) {
    const hint = 'Remove the file to get the default routes.';
    root.warn('empty-routes', 'This file is empty: the site has no home page and no posts.', hint);
  }
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { config, checksum: checksumOf(config), file, diagnostics, placeOf };
}
