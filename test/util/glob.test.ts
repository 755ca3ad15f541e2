import { globMatcher } from '../../src/util/glob';

test.each([
  ['/tag/**', '/tag/news/page/2/', true],
  ['/tag/*', '/tag/news/page', false],
  ['/tag**', '/tag/news/page/2', true],
  ['**.hbs', 'partials/icons/a.hbs', true],
  ['**.hbs', 'a.hbs', true],
  ['**/a.hbs', 'a.hbs', true],
  ['**', '../export.json', true],
  ['/{about,visit}/', '/visit/', true],
  ['/{about,visit}/', '/other/', false],
  ['*.hbs', '.hidden.hbs', true],
  ['p?st.hbs', 'post.hbs', true],
  ['/c++ (old)/[1]', '/c++ (old)/[1]', true],
  ['!a', 'b', false],
  ['', 'a', false],
])('%s against %s is %s', (glob, path, matches) => {
  expect(globMatcher(glob)(path)).toBe(matches);
});
