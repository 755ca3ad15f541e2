import type { Template } from '../../themes/template';
import { defineRule, type RuleProblem } from '../rule';
import { calls, pathOf, type Tag, textOf } from '../tags';
import { isRefused } from '../upload/refused-tags';
import { isSingleAuthor, judgeWrittenTags, type WrittenTag } from '../upload/written-tags';
import { unknownField } from './unknown-field';

const FOR_AUTHOR =
  'Use primary_author on a post, {{#author}} in author.hbs, and another name for a value of your own.';

/** Names that count wherever they are in a tag. */
const ANYWHERE = new Map([
  ['@labs.members', 'Use @site.members_enabled.'],
  ['@site.lang', 'Use @site.locale.'],
  ['currency_symbol', 'Use {{price currency=currency}}.'],
]);

export const flaggedByGhost = defineRule({
  code: 'flagged-by-ghost',
  severity: 'warning',
  description:
    'Ghost takes the theme, but lists this tag as an error: `{{author.name}}` even where it works, `{{content words="0"}}`, a filter that starts with `author:`, or removed data in a comment. `@root`, which Ghost lists although it works, is a note.',
  supersedes: [unknownField],
  checkTags: ({ map, fieldMistakes }) => {
    const found = new Map(judgeWrittenTags(map, flagged).map(({ tag, problem }) => [tag, problem]));
    return (tag, file) =>
      found.get(tag) ??
      authorFilter(tag) ??
      (map.validated.has(file) && !fieldMistakes.get(tag)?.length ? rootNote(tag) : undefined);
  },
  checkTheme: ({ map }) =>
    judgeWrittenTags(map, flagged).flatMap(({ tag, problem }) =>
      tag ? [] : { ...problem, hint: 'Remove it: it counts even in a comment.' },
    ),
});

function flagged(written: WrittenTag, file: Template): RuleProblem | undefined {
  const hint = isRefused(written) ? undefined : fixFor(written, file);
  const message = `Ghost takes the theme, but lists ${written.text} as an error.`;
  return hint ? { message, hint } : undefined;
}

function fixFor({ opener, path, rest, text }: WrittenTag, file: Template): string | undefined {
  for (const [name, hint] of ANYWHERE) if (text.includes(name)) return hint;
  if (path === 'content' && /^words=["']0["']$/.test(rest)) return 'Use {{img_url feature_image}}.';
  if (path === 'img_url' && /^author(?![a-z])/.test(rest)) return FOR_AUTHOR;
  if (rest) return undefined;
  if (opener === '#') return path === 'author' && file.name !== 'author' ? FOR_AUTHOR : undefined;
  const inPost = path.replace(/^post\./, '');
  if (/^(author|primary_author|authors\.\[\d+\])\.(image|cover)$/.test(inPost)) {
    return 'Use profile_image or cover_image.';
  }
  if (opener) return `${inPost}.`.startsWith('author.') ? FOR_AUTHOR : undefined;
  if (isSingleAuthor(path)) return FOR_AUTHOR;
  if (path.startsWith('@blog.')) return 'Use @site.';
  if (path === 'error.code') return 'Use {{statusCode}}.';
  return path === 'lang' ? 'Use {{@site.locale}}, or give your own value another name.' : undefined;
}

function authorFilter(tag: Tag): RuleProblem | undefined {
  if (!calls(tag, 'get') || !textOf(tag.hash.get('filter'))?.startsWith('author:'))
    return undefined;
  const message = 'Ghost takes the theme, but lists a filter on "author" as an error.';
  return { message, hint: 'Filter on "authors" or "primary_author".' };
}

function rootNote({ kind, name, args }: Tag): RuleProblem | undefined {
  const paths = kind === 'block' ? args.map(pathOf) : kind === 'inline' ? [name] : [];
  if (!paths.some((path) => path?.startsWith('@root'))) return undefined;
  const message = '@root works, but Ghost lists it as an error when the theme is uploaded.';
  return { severity: 'info', message, hint: 'Use ../, or pass the value to the partial.' };
}
