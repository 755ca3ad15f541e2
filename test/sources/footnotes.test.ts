import markdownIt from 'markdown-it';
import footnote from 'markdown-it-footnote';
import { linearFootnotes } from '../../src/sources/editors/footnotes';

it.each([
  'a[^1] b[^2] c[^1] d^[in *place*]\n\n[^2]: Two\n\n    More\n[^1]: One\n[^3]: Unused',
  'a[^1]\n\n[^1]:\n    - list',
  'a[^1] [^b [^c\n\n[^1]:',
  'a\n\n[^1]: Unused',
])('renders %j as the plugin alone does', (text) => {
  const parser = () => markdownIt().use(footnote);
  expect(parser().use(linearFootnotes).render(text)).toBe(parser().render(text));
});
