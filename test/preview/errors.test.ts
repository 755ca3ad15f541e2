import path from 'node:path';
import { folderWith, writeFiles } from '../support/site';
import { eventually, preview } from './support';

const hasErrors = (dev, expected) =>
  eventually(async () => {
    const { diagnostics } = await dev.state();
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject(expected);
  });

test('a broken template that no page has used shows with its place, and clears', async () => {
  const dev = await preview({ 'index.hbs': 'home', 'custom-unused.hbs': 'fine' });
  const before = await dev.state();
  dev.write({ 'custom-unused.hbs': 'a\n  {{#if x}}\nb' });
  await hasErrors(dev, [
    {
      message: '{{#if}} is never closed.',
      hint: 'Add {{/if}} where the block ends.',
      place: { name: 'custom-unused.hbs', line: 2, column: 3 },
      frame: [{ text: 'a' }, { line: 2, text: '  {{#if x}}' }, { text: 'b' }],
    },
  ]);
  await dev.logs('custom-unused.hbs:2:3: {{#if}} is never closed.');
  expect((await dev.state()).page).toBe(before.page);
  dev.write({ 'custom-unused.hbs': 'fine' });
  await hasErrors(dev, []);
  await eventually(() => expect(dev.logged.at(-1)).toBe('No errors now.'));
});

test('an error that only rendering finds shows without a request for its page', async () => {
  const dev = await preview({ 'index.hbs': '', 'tag.hbs': '{{> card}}', 'partials/card.hbs': 'c' });
  dev.remove('partials/card.hbs');
  await hasErrors(dev, [{ code: 'missing-partial', place: { name: 'tag.hbs', line: 1 } }]);
  dev.write({ 'partials/card.hbs': 'c' });
  await hasErrors(dev, []);
});

test.each([
  ['{{#post}}{{> absent}}{{/post}}', 'missing-partial'],
  ['{{!< absent}}', 'missing-layout'],
  ['{{absent 1}}', 'unknown-helper'],
])('%s shows in a template that no URL reaches', async (text, code) => {
  const dev = await preview({ 'index.hbs': '', 'a-list.hbs': '{{cancel_link}}' });
  dev.write({ 'custom-idle.hbs': text });
  await hasErrors(dev, [{ code, place: { name: 'custom-idle.hbs' } }]);
  dev.remove('custom-idle.hbs');
  await hasErrors(dev, []);
});

test('the excerpt of a file in UTF-16 with CRLF reads as a clean one', async () => {
  const dev = await preview({ 'index.hbs': Buffer.from('\uFEFFé\r\n{{#if a}}', 'utf16le') });
  await hasErrors(dev, [{ frame: [{ text: 'é' }, { line: 2, text: '{{#if a}}' }] }]);
});

test('an error that only a member meets comes and goes with the switch', async () => {
  const dev = await preview({ 'index.hbs': '{{#if @member}}{{nope 1}}{{/if}}' });
  await dev.setSwitches({ member: 'free' });
  await hasErrors(dev, [{ code: 'unknown-helper' }]);
  await dev.setSwitches({ member: 'visitor' });
  await hasErrors(dev, []);
});

test('a route without its template is an error until the template exists', async () => {
  const dev = await preview({ 'index.hbs': '', 'routes.yaml': 'routes:\n  /us/: about\n' });
  await dev.logs('about.hbs');
  dev.write({ 'about.hbs': 'us' });
  await hasErrors(dev, []);
});

const BROKEN = [
  ['index.hbs', '{{#if', 'fixed'],
  ['package.json', '{"name": }', '{}'],
  ['locales/en.json', '{,}', '{}'],
  ['routes.yaml', 'routes: [', 'collections:\n  /:\n    permalink: /{slug}/\n'],
  ['redirects.json', '[{', '[]'],
];

test.each(BROKEN)('it starts with a broken %s, and recovers', async (name, broken, fixed) => {
  const dev = await preview({ 'index.hbs': 'fixed', [name]: broken });
  const page = await dev.get('/');
  expect(page.status).toBe(500);
  expect(page.body).toContain('/__planchette/client.js');
  await hasErrors(dev, [{ place: { name } }]);
  await dev.logs(name);
  dev.write({ [name]: fixed });
  await dev.shows('/', 'fixed');
  await hasErrors(dev, []);
});

test.each(BROKEN.slice(1))('it keeps serving when %s breaks', async (name, broken, fixed) => {
  const dev = await preview({ 'index.hbs': 'one', [name]: fixed });
  dev.write({ [name]: broken });
  await hasErrors(dev, [{ place: { name } }]);
  expect(await dev.html('/')).toBe('one');
  dev.write({ 'index.hbs': 'two' });
  await dev.logs('index.hbs: ');
  dev.write({ [name]: fixed });
  await dev.shows('/', 'two');
  await hasErrors(dev, []);
});

test('a broken locale that is not in use shows, and can be switched to before it is fixed', async () => {
  const dev = await preview({ 'index.hbs': '{{t "Hi"}}', 'locales/de.json': '{' });
  await hasErrors(dev, [{ place: { name: 'locales/de.json' } }]);
  expect((await dev.setSwitches({ locale: 'de' })).status).toBe(200);
  expect(await dev.html('/')).toBe('Hi');
  dev.write({ 'locales/de.json': { Hi: 'Hallo' } });
  await dev.shows('/', 'Hallo');
});

test('it starts with a broken site.yaml, and shows none of the file but the line at fault', async () => {
  const content = folderWith({
    'a.md': 'Text',
    'site.yaml': 'description: SECRET\ntitle: a\ntitle: b\n',
  });
  const dev = await preview({ 'index.hbs': 'home' }, { content });
  await hasErrors(dev, [{ place: { name: 'site.yaml' } }]);
  expect(JSON.stringify(await dev.state())).not.toContain('SECRET');
  writeFiles(content, { 'site.yaml': 'title: a\n' });
  await dev.shows('/', 'home');
});

test.each([
  [{ theme: path.join(folderWith(), 'absent') }, 'does not exist'],
  [{ theme: folderWith({ 'a.txt': '' }) }, 'not a theme'],
  [{ content: path.join(folderWith(), 'absent.json') }, 'does not exist'],
  [{ url: 'example.com' }, 'not an http'],
  [{ now: 'soon' }, 'not a date'],
])('a mistake in the options stops it: %#', async (options, message) => {
  await expect(preview({ 'index.hbs': '' }, options)).rejects.toThrow(message);
});

test('a busy port moves to a later one, and says so', async () => {
  const first = await preview({ 'index.hbs': 'first' });
  const second = await preview({ 'index.hbs': 'second' }, {}, first.port);
  expect(second.port).toBeGreaterThan(first.port);
  expect(second.logged[0]).toBe(
    `Port ${first.port} is in use, so this preview is on port ${second.port}.`,
  );
  expect(await second.html('/')).toBe('second');
});

test("check's findings follow each save, and never cover the page", async () => {
  const dev = await preview({ 'index.hbs': 'home', 'post.hbs': '{{post.slug}}' });
  const hasFields = (expected) =>
    eventually(async () => {
      const { diagnostics } = await dev.state();
      expect(diagnostics.filter(({ code }) => code === 'unknown-field')).toMatchObject(expected);
    });
  dev.write({ 'post.hbs': '{{#is "tag"}}\n{{post.titel}}{{/is}}{{post.slgu}}{{@blog.url}}' });
  await hasFields([
    { hint: 'Did you mean post.title?', place: { line: 2 } },
    { severity: 'warning' },
  ]);
  await hasErrors(dev, []);
  dev.write({ 'post.hbs': '{{post.slug}}' });
  await hasFields([]);
});
