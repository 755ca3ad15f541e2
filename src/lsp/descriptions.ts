/** The declarations of helpers and data, as Markdown for an editor. */
import { describeShape, type FieldShape, type Type } from '../analysis/shape';
import type { HelperDeclaration, Parameter } from '../helpers/runtime/declaration';

export function paragraphs(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join('\n\n');
}

/** A code span that no text can break out of. */
export function code(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const ticks = '`'.repeat(longestTicks(line) + 1);
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : `\`${line}\``;
}

export function codeBlock(text: string, language = 'text'): string {
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
  return `${fence}${language}\n${text}\n${fence}`;
}

export function describeHelper(helper: HelperDeclaration): string {
  const { name, summary, args = [], options = {}, block, traps = [] } = helper;
  const usage = args.map((each) => (each.isRequired ? each.name : `[${each.name}]`));
  const isBlock = block && !block.isOptional;
  const tag = `{{${isBlock ? '#' : ''}${[name, ...usage].join(' ')}}}${isBlock ? `…{{/${name}}}` : ''}`;
  const names = Object.keys(options).map(code);
  return paragraphs(
    codeBlock(tag, 'handlebars'),
    summary,
    names.length > 0 && `Options: ${names.join(', ')}.`,
    traps.length > 0 && `Traps:\n${traps.map((trap) => `- ${trap}`).join('\n')}`,
  );
}

export function describeParameter({ summary, values, default: initial }: Parameter): string {
  return paragraphs(
    summary,
    values && `Values: ${values.map(code).join(', ')}.`,
    initial !== undefined && `Default: ${initial}.`,
  );
}

export function describeType(type: Type): string {
  return [...new Set(type.map(describeShape))].join(', or ').replace(/\s+/g, ' ');
}

export function describeField({ type, summary }: FieldShape): string {
  // A theme writes its settings' descriptions, and must not put links or images in the editor.
  const isThemes = type.some((shape) => 'setting' in shape);
  return isThemes ? plainText(summary) : summary;
}

export function plainText(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~]/g, '\\$&');
}

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
