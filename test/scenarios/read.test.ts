import { scenariosIn } from './support';

function errorIn(yaml) {
  try {
    scenariosIn(yaml);
  } catch ({ diagnostic: { file, line, message, hint } }) {
    return `${file}:${line} ${message} ${hint}`;
  }
}

test.each([
  ['membr: paid', /"membr" is not a key of a scenario.*"member"/],
  ['member: gold', /must be one of visitor, free, paid/],
  ['extends: longfrom', /names no scenario.*"longform"/],
  ['extends: a', /circle: a extends a/],
  ['keep_posts: -1', /whole number/],
  ['settings: { titel: x }', /"titel" is not a key.*"title"/],
  ['settings: { heading_font: Cardoo }', /heading fonts.*"Cardo"/],
  ['settings: { accent_color: red }', /must be a colour.*in quotes/],
  ['settings: { logo: ../logo.png }', /address of an image.*\/assets\//],
  ['settings: { comments_enabled: true }', /one of off, all, paid/],
  ['settings: { total_members: many }', /whole number/],
  ['settings: { locale: ../x }', /language code/],
  ['settings: { timezone: Mars/Base }', /no time zone/],
  ['settings: { navigation: { Home: } }', /no address for "Home"/],
  ['settings: { announcement_visibility: [all] }', /cannot have "all".*visitors/],
  ['recommendations: [{ url: "javascript:1" }]', /must be a web address/],
  ['posts: { title: A }', /must be a list/],
  ['posts: [{ featured: true }]', /no title and no slug/],
  ['posts: [{ title: A }, { slug: a }]', /repeats the slug "a"/],
  ['posts: [{ title: A, visibility: payed }]', /one of public, members, paid, tiers/],
  ['posts: [{ title: A, published_at: 2025-02-30 }]', /published_at/],
  ['pages: [{ title: A, html: a, markdown: a }]', /cannot be used with "html"/],
])('%s is refused at its line', (line, expected) => {
  const error = errorIn(`scenarios:\n  a:\n    description: A\n    ${line}\n`);
  expect(error).toMatch(/^planchette\.yaml:4 /);
  expect(error).toMatch(expected);
});

test.each([
  ['empty', /name that Planchette uses.*extends: empty/],
  ['none', /name that Planchette uses/],
  ['../up', /cannot be the name/],
])('a scenario cannot be named %s', (name, expected) => {
  expect(errorIn(`scenarios:\n  ${name}: {}\n`)).toMatch(expected);
});

test('later parents win, and the scenario itself wins over all', () => {
  const scenario = scenariosIn(`scenarios:
  c: { extends: [a, b], settings: { icon: null }, posts: [{ slug: p, html: C }] }
  a: { member: free, settings: { title: A, locale: de, icon: /a.png }, posts: [{ title: P, markdown: A }] }
  b: { settings: { title: B } }`).get('c');
  expect(scenario).toMatchObject({ member: 'free' });
  expect(scenario.settings).toEqual({ title: 'B', locale: 'de', icon: null });
  expect(scenario.content.entries).toMatchObject([{ title: 'P', html: 'C', markdown: null }]);
});

test('keys and values may be spelled as people type them', () => {
  const scenario = scenariosIn(`scenarios:
  a:
    Member: Paid
    keepPosts: "2"
    settings: { heading-font: cardo, total_members: "1,200", portal_button: yes }`).get('a');
  expect(scenario).toMatchObject({ member: 'paid', content: { keepPosts: 2 } });
  expect(scenario.settings).toEqual({
    heading_font: 'Cardo',
    total_members: 1200,
    portal_button: true,
  });
});
