import fs from 'node:fs';
import path from 'node:path';

/** The program that a folder was written for. It decides which files are content, and which pages. */
export type Generator = 'hugo' | 'jekyll' | 'eleventy' | 'astro';

const CONFIGS: readonly (readonly [Generator, RegExp])[] = [
  ['hugo', /^hugo\.(toml|ya?ml|json)$/i],
  ['astro', /^astro\.config\.[cm]?[jt]s$/i],
  ['eleventy', /^(\.eleventy|eleventy\.config)\.[cm]?[jt]s$/i],
  ['jekyll', /^_config\.(ya?ml|toml)$/i],
];
const HUGO_SIGN = /^(config(\.(toml|ya?ml|json))?|archetypes)$/i;

/** By its config file, which is never run, or else by a layout that only one of them has. */
export function generatorOf(folder: string): Generator | undefined {
  const names = fs.readdirSync(folder);
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const configured = CONFIGS.find(([, config]) => has(config))?.[0];
  if (configured) return configured;
  const hasContent = names.includes('content');
  if (hasContent && has(HUGO_SIGN)) return 'hugo';
  if (fs.existsSync(path.join(folder, hasContent ? 'content' : '', '_index.md'))) return 'hugo';
  return has(/^_posts$/) && !has(/^(content|posts)$/i) ? 'jekyll' : undefined;
}
