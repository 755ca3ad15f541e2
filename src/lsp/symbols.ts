/** The names that tie a theme's files together, and every place where each is written. */
import path from 'node:path';
import type * as Jsonc from 'jsonc-parser';
import { pathsRead } from '../analysis/paths';
import { resolvePath } from '../analysis/scope';
import { offsetIn } from '../check/repair';
import type { Template } from '../themes/template';
import { lazyPackage } from '../util/lazy-package';
import type { FileCursor } from './cursor';
import { opensBlock } from './text/mend';
import { scanTags, type Span, type TextTag } from './text/tags';
import {
  isPartialCall,
  parameterOf,
  pathsInFilter,
  valueOf,
  type Word,
  wordsOf,
} from './text/words';
import type { FileSpan } from './workspace/documents';
import type { LoadedProject } from './workspace/project';

export interface ThemeSymbol extends FileSpan {
  readonly kind:
    'partial' | 'layout' | 'block' | 'setting' | 'translation' | 'asset' | 'image-size';
  /** For a layout or an asset, its path in the theme. */
  readonly name: string;
  /** For a block, `{{{block}}}`, which prints it. */
  readonly isDefinition?: boolean;
}

type Found = Omit<ThemeSymbol, 'file'>;

const jsonc = lazyPackage<typeof Jsonc>('jsonc-parser');

export function allSymbols(cursor: FileCursor): ThemeSymbol[] {
  const { project } = cursor;
  const { theme, locales } = project.map;
  const manifest = path.join(theme.folder, 'package.json');
  const inJson = [
    ...(theme.paths.includes('package.json') ? [manifest] : []),
    ...locales.keys(),
  ].flatMap((file) => {
    const text = theme.overlay.readText(file, 'JSON file');
    const root = jsonc().parseTree(text);
    const found = file === manifest ? inManifest(root, text) : keysOf(root, 'translation');
    return found.map((each) => ({ ...each, file }));
  });
  const all = [...inJson, ...symbolsInTemplates(cursor), ...indirectSettings(project)];
  return [...new Map(all.map((each) => [`${each.start} ${each.file}`, each])).values()];
}

/** Also in templates that do not parse. */
export function symbolsInTemplates({ project, file, source }: FileCursor): ThemeSymbol[] {
  return [...project.map.theme.files.values()].flatMap((template) => {
    const open: TextTag[] = [];
    return scanTags(template.file === file ? source.text : template.source).flatMap((tag) => {
      if (opensBlock(tag)) open.push(tag);
      const index =
        tag.mark === '/'
          ? open.findLastIndex(({ tokens }) => tokens[0]?.text === tag.tokens[0]?.text)
          : -1;
      const [opening] = index < 0 ? [] : open.splice(index);
      // `{{/name}}` repeats the name of a partial block.
      return wordsOf(opening?.mark === '#>' ? { ...tag, mark: '#>' } : tag)
        .flatMap((word) => inWord(word, template))
        .map((each) => ({ ...each, file: template.file }));
    });
  });
}

function inWord(word: Word, template: Template): Found[] {
  const { call, role, start, end } = word;
  const name = valueOf(word);
  const helper = call.name?.text;
  const one = (kind: Found['kind'], more?: Partial<Found>): Found[] => [
    { kind, name, start, end, ...more },
  ];
  if (call.tag.mark === '!<') {
    const file = path.posix.extname(name) ? name : `${name}.hbs`;
    return one('layout', { name: path.posix.join(path.posix.dirname(template.name), file) });
  }
  if (role === 'name' && isPartialCall(call)) return name.startsWith('@') ? [] : one('partial');
  if (word.type === 'word') return settingIn(word);
  if (call.tag.mark === '#*') return one('partial', { isDefinition: true });
  if (helper === 'lookup' && call.args[0]?.text === '@custom') return one('setting');
  const kind = parameterOf(word)?.refersTo;
  switch (kind) {
    case 'block':
      return one(kind, { isDefinition: helper === 'block' });
    case 'translation':
    case 'image-size':
      return one(kind);
    case 'asset': {
      const file = name.startsWith('asset') ? name : `assets/${name}`;
      return one(kind, { name: path.posix.normalize(file.replace(/[?#].*/s, '')) });
    }
    default:
      return pathsInFilter(word).flatMap(settingIn);
  }
}

function settingIn({ text, start }: Span & { text: string }): Found[] {
  const [, prefix, name] = /^(@(?:\.\.\/)*custom[./]\[?)([^./\]]+)/.exec(text) ?? [];
  if (!prefix || !name) return [];
  const from = start + prefix.length;
  return [{ kind: 'setting', name, start: from, end: from + name.length }];
}

/** Those that only the scope shows, as in `{{#with @custom}}{{name}}{{/with}}`. */
function indirectSettings({ analysis }: LoadedProject): ThemeSymbol[] {
  return [...analysis.tags.values()].flatMap((tag) =>
    pathsRead(tag).flatMap(({ path: read, role, loc }): ThemeSymbol[] => {
      const name = read.parts.at(-1);
      if (!name || read.data || role === 'filter') return [];
      const parent = { ...read, parts: read.parts.slice(0, -1) };
      const isSetting = tag.scopes.some((scope) =>
        resolvePath(parent, scope).type.some(
          (shape) => shape.kind === 'record' && shape.label === '@custom' && shape.fields.has(name),
        ),
      );
      if (!isSetting) return [];
      const { template, node } = tag;
      const at = (end: hbs.AST.Position): ThemeSymbol => {
        const start = template.source.lastIndexOf(name, offsetIn(template, end) - name.length);
        return { kind: 'setting', name, file: template.file, start, end: start + name.length };
      };
      return role === 'name' && node.program ? [at(loc.end), at(node.loc.end)] : [at(loc.end)];
    }),
  );
}

function inManifest(root: Jsonc.Node | undefined, text: string): Found[] {
  const at = (key: string): Jsonc.Node | undefined =>
    root && jsonc().findNodeAtLocation(root, ['config', key]);
  const inRules = (at('custom')?.children ?? []).flatMap(({ children: [, setting] = [] }) => {
    const rule = setting && jsonc().findNodeAtLocation(setting, ['visibility']);
    if (!rule) return [];
    const written = text
      .slice(rule.offset, rule.offset + rule.length)
      .replace(/'[^']*'/g, (value) => ' '.repeat(value.length));
    return Array.from(written.matchAll(/\w+(?=\s*:)/g), ({ 0: name, index }): Found => {
      const start = rule.offset + index;
      return { kind: 'setting', name, start, end: start + name.length };
    });
  });
  return [
    ...keysOf(at('custom'), 'setting'),
    ...keysOf(at('image_sizes'), 'image-size'),
    ...inRules,
  ];
}

function keysOf(object: Jsonc.Node | undefined, kind: Found['kind']): Found[] {
  if (object?.type !== 'object') return [];
  return (object.children ?? []).flatMap(({ children: [key] = [] }) => {
    if (!key) return [];
    const span = { start: key.offset + 1, end: key.offset + key.length - 1 };
    return { kind, name: String(key.value), ...span, isDefinition: true };
  });
}
