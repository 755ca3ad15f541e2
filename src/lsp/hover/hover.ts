import type { Hover } from 'vscode-languageserver';
import { isBlockParam, resolvePath, type Scope } from '../../analysis/scope';
import { unionOf } from '../../analysis/shape';
import { type FileCursor, inTag, scopesAt, type TagCursor } from '../cursor';
import {
  code,
  describeField,
  describeHelper,
  describeParameter,
  describeType,
  paragraphs,
  plainText,
} from '../descriptions';
import { parsePath, pathUpTo } from '../text/paths';
import { covers, type Span } from '../text/tags';
import { declarationOf, isPartialCall, parameterOf, pathsInFilter } from '../text/words';
import { describePages } from './pages';
import { describePrinted, describeValue } from './value';

const LITERAL = /^(true|false|null|undefined|-?[\d.]*\d)$/;

export async function hover(cursor: FileCursor): Promise<Hover | null> {
  const { project, file, source, offset } = cursor;
  const template = project.map.theme.templateInFile(file);
  if (!template) return null;
  const tagCursor = inTag(cursor);
  const ofWord = tagCursor?.word.text ? await describeWord(tagCursor) : undefined;
  const isFirstLine = source.lineAround(offset).start === 0;
  const value = paragraphs(
    ofWord,
    ofWord && isFirstLine && '---',
    isFirstLine && describePages(project, template),
  );
  if (!value) return null;
  return {
    contents: { kind: 'markdown', value },
    range: ofWord ? tagCursor && source.rangeOf(tagCursor.word) : undefined,
  };
}

async function describeWord(cursor: TagCursor): Promise<string | undefined> {
  const { word, offset } = cursor;
  const { call, role } = word;
  const { mark } = call.tag;
  if (mark === '!<' || mark === '#*' || role === 'block-parameter') return undefined;
  if (role === 'name' && isPartialCall(call)) return undefined;
  const helper = declarationOf(call);
  if (mark === '/') return helper && describeHelper(helper);

  const inFilter = pathsInFilter(word).find((each) => covers(each, offset));
  if (inFilter) return describePath(cursor, inFilter, scopesAt(cursor));
  if (role === 'option' || word.type === 'quoted' || LITERAL.test(word.text)) {
    const parameter = parameterOf(word);
    if (parameter?.refersTo !== 'translation' && parameter?.refersTo !== 'asset') {
      return parameter && describeParameter(parameter);
    }
    return paragraphs(describeParameter(parameter), await describeCall(cursor));
  }
  const scopes = scopesAt(cursor);
  const isShadowed = scopes.some((scope) => isBlockParam(parsePath(word.text), scope));
  if (role !== 'name' || !helper || isShadowed) return describePath(cursor, word, scopes);
  return paragraphs(describeHelper(helper), await describeCall(cursor));
}

async function describePath(
  cursor: TagCursor,
  { text, start }: Span & { text: string },
  scopes: readonly Scope[],
): Promise<string | undefined> {
  const path = pathUpTo(text, cursor.offset - start)
    .replaceAll('[*]', '.[0]')
    .replaceAll('..[', '.[');
  const found = scopes
    .map((scope) => resolvePath(parsePath(path), scope))
    .filter(({ miss }) => !miss);
  if (found.length === 0) return undefined;
  const field = found.find((each) => each.field)?.field;
  return paragraphs(
    `${code(path)}: ${plainText(describeType(unionOf(found.map(({ type }) => type))))}`,
    field && describeField(field),
    await describeValue(cursor, path),
  );
}

/** What the call prints. A block prints mostly the template's own text, so it has no sample. */
async function describeCall(cursor: TagCursor): Promise<string | undefined> {
  const { tag, isNested, name } = cursor.word.call;
  if (!name || !tag.isClosed || (!isNested && tag.mark !== '')) return undefined;
  let depth = 0;
  const closing = tag.tokens.find(({ type, start }) => {
    if (start > name.start) depth += Number(type === '(') - Number(type === ')');
    return depth < 0;
  });
  const call = cursor.source.text.slice(name.start, closing?.start ?? tag.inside.end);
  return describePrinted(cursor, `{{{${call}}}}`);
}
