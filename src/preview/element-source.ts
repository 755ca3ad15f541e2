import type { Template } from '../themes/template';
import type { ElementSource } from './protocol';
import { codeFrame, serializePlace } from './serialize';
import type { Session } from './session';

const MAX_TAG_LENGTH = 60;

/** Explains the value of an element's `data-planchette-source`, for the picker. */
export function elementSources(value: string, { view, inputs }: Session): ElementSource[] {
  const templates = new Map<string, Template>();
  for (const [name, template] of view?.site.parts.theme.files ?? []) {
    templates.set(encodeURIComponent(name).replaceAll('%2F', '/'), template);
  }
  return value.split(' ').flatMap((each, index) => {
    const [, name = '', line, column] = /^(.+):([1-9]\d{0,8}):([1-9]\d{0,8})$/.exec(each) ?? [];
    const template = templates.get(name);
    if (!template) return [];
    const at = { file: template.file, line: Number(line), column: Number(column) };
    const place = serializePlace(at, inputs);
    const frame = index === 0 ? codeFrame(at, inputs) : [];
    return place ? { place, frame, tag: tagAt(template, at.line, at.column) } : [];
  });
}

/** Undefined where the template spells the element out. */
function tagAt({ source }: Template, line: number, column: number): string | undefined {
  const rest = source
    .split('\n')
    .slice(line - 1)
    .join('\n')
    .slice(column - 1);
  const tag = /^\{\{[^]*?\}\}+/.exec(rest)?.[0].replace(/\s+/g, ' ');
  return tag && tag.length > MAX_TAG_LENGTH ? `${tag.slice(0, MAX_TAG_LENGTH)}…` : tag;
}
