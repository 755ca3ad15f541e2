/* eslint-disable @typescript-eslint/no-require-imports --
   All of this is slow to load, and a plain Ghost export needs none of it. */
import type { MarkdownIt } from 'markdown-it';

type MarkdownPlugin = (markdown: MarkdownIt) => void;

export const loadYauzl = (): typeof import('yauzl') => require('yauzl');
export const loadToml = (): { parse(text: string): Record<string, unknown> } =>
  require('smol-toml');
export const loadGhostString = (): { slugify(text: string): string } => require('@tryghost/string');
export const loadMarkdownIt = (): typeof import('markdown-it') => require('markdown-it');
export const loadMarkdownPlugins = (): MarkdownPlugin[] => [
  require('markdown-it-footnote'),
  require('markdown-it-mark'),
];

export const loadZipSource = (): typeof import('./export/zip') => require('./export/zip');
export const loadLiveSource = (): typeof import('./live/site') => require('./live/site');
export const loadMarkdownSource = (): typeof import('./markdown/folder') =>
  require('./markdown/folder');
