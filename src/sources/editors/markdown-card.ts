import type { MarkdownIt } from 'markdown-it';
import { lazyPackage } from '../../util/lazy-package';
import { once } from '../../util/once';
import { wellFormed } from './blocks/fragment';
import { linearFootnotes } from './footnotes';
import { editorSlug } from './heading-ids';

const markdownIt = lazyPackage<typeof import('markdown-it')>('markdown-it');
const PLUGINS = ['footnote', 'lazy-headers', 'mark', 'sub', 'sup'].map((name) =>
  lazyPackage<(parser: MarkdownIt) => void>(`markdown-it-${name}`),
);

const cardParser = once(() => {
  const parser = markdownIt()({ html: true, linkify: true, breaks: true });
  parser.linkify.set({ fuzzyLink: false });
  for (const plugin of PLUGINS) parser.use(plugin());
  parser.use(linearFootnotes);
  parser.core.ruler.push('card_attributes', ({ tokens }) => {
    tokens.forEach(({ children }, index) => {
      const before = tokens[index - 1];
      if (children && before?.type === 'heading_open') {
        before.attrSet('id', editorSlug(children.map(({ content }) => content).join('')));
      }
      for (const child of children ?? []) {
        if (child.type === 'image') child.attrSet('loading', 'lazy');
      }
    });
  });
  return parser;
});

/** The editor's Markdown card. Unlike a Markdown file, it makes no cards of images and code. */
export function markdownCardHtml(markdown: string): string {
  return wellFormed(cardParser().render(markdown));
}
