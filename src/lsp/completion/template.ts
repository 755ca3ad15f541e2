import { CompletionItemKind as Kind } from 'vscode-languageserver';
import type { Scope } from '../../analysis/scope';
import { once } from '../../util/once';
import { scopesAt, type TagCursor } from '../cursor';
import { describeParameter } from '../descriptions';
import { blocksAround } from '../text/mend';
import { covers } from '../text/tags';
import { declarationOf, isPartialCall, pathsInFilter, type Word } from '../text/words';
import { completePath, helperItems } from './data';
import { completeText, layoutItems, partialItems } from './names';
import { named, type Suggestion, type Suggestions } from './suggestion';

export function completeInTag(cursor: TagCursor): Suggestions | undefined {
  const { word, offset, source } = cursor;
  const { call, role } = word;
  const typed = source.text.slice(word.start, offset);
  const scopes = once(() => scopesAt(cursor));
  if (role === 'block-parameter') return undefined;
  if (role === 'option') return { typed, items: optionItems(cursor, '') };
  if (role === 'name') return completeName(cursor, typed, scopes);
  if (call.tag.mark === '/' || call.tag.mark === '#*') return undefined;

  if (word.type === 'quoted') {
    const path = pathsInFilter(word).find((each) => covers(each, offset));
    if (path) return completePath(source.text.slice(path.start, offset), scopes());
    const texts = completeText(cursor, typed, scopes);
    return { ...texts, items: texts.items.map((item) => inQuotes(item, cursor)) };
  }
  const paths = completePath(typed, scopes());
  if (paths.typed !== typed || typed.startsWith('@')) return paths;
  const { takesValue, takesOption } = whatFits(word);
  const options = takesOption ? optionItems(cursor, '=') : [];
  if (!takesValue) return { typed, items: options };
  const texts = completeText(cursor, '', scopes).items.map((item) => inQuotes(item, cursor));
  return { typed, items: [...texts, ...options, ...paths.items] };
}

/** Options come after the arguments that a helper requires, and no argument comes after an option. */
function whatFits(word: Word): { takesValue: boolean; takesOption: boolean } {
  if (word.role === 'value') return { takesValue: true, takesOption: false };
  const { call } = word;
  const helper = declarationOf(call);
  const args = helper?.args ?? [];
  const argument = args[call.args.indexOf(word)] ?? args.find(({ isRest }) => isRest);
  const isAfterOption = [...call.options.values()].some(
    (value) => !value || value.start < word.start,
  );
  const takesValue = !isAfterOption && (!helper || !!argument);
  return { takesValue, takesOption: !takesValue || !argument?.isRequired };
}

function completeName(
  cursor: TagCursor,
  typed: string,
  scopes: () => readonly Scope[],
): Suggestions | undefined {
  const { tag, isNested } = cursor.word.call;
  if (tag.mark === '!<') {
    const space = cursor.source.text[cursor.word.start - 1] === '<' ? ' ' : '';
    return {
      typed,
      items: layoutItems(cursor).map((item) => ({ ...item, text: space + item.label })),
    };
  }
  if (isPartialCall(cursor.word.call)) {
    return { typed, items: partialItems(cursor).map((item) => inQuotes(item, cursor)) };
  }
  if (tag.mark === '#*') return { typed, items: named(['inline'], Kind.Keyword) };
  const innermost = blocksAround(cursor.tags, tag).at(-1)?.tokens[0]?.text;
  if (tag.mark === '/') return { typed, items: named(innermost ? [innermost] : [], Kind.Keyword) };

  const paths = completePath(typed, scopes());
  if (paths.typed !== typed || typed.startsWith('@')) return paths;
  const helpers = helperItems(scopes(), !isNested && tag.mark !== '');
  if (isNested) return { typed, items: helpers };
  // Handlebars takes a name for a helper's before a field's.
  const byName = new Map([...paths.items, ...helpers].map((item) => [item.label, item]));
  const keywords = innermost && tag.mark === '' ? named(['else'], Kind.Keyword) : [];
  return { typed, items: [...byName.values(), ...keywords] };
}

function optionItems({ word }: TagCursor, suffix: string): Suggestion[] {
  return Object.entries(declarationOf(word.call)?.options ?? {})
    .filter(([name]) => name === word.text || !word.call.options.has(name))
    .map(([label, option]) => ({
      label,
      text: label + suffix,
      kind: Kind.Property,
      detail: 'option',
      documentation: describeParameter(option),
    }));
}

/** Adds the quotes where none are typed yet. `"false"` in quotes would count as true. */
function inQuotes(item: Suggestion, { word, source }: TagCursor): Suggestion {
  const isQuoted = word.type === 'quoted';
  if (!isQuoted && /^(true|false)$/.test(item.label)) return item;
  const quote = isQuoted ? (source.text[word.start - 1] ?? '"') : '"';
  const escaped = item.label.replaceAll(quote, `\\${quote}`);
  return { ...item, text: isQuoted ? escaped : quote + escaped + quote };
}
