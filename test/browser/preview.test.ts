import fs from 'node:fs';
import path from 'node:path';
import { AWKWARD_TITLE, eventually, preview } from '../preview/support';
import { folderWith, STARTER, writeFiles } from '../support/site';
import { useBrowser } from './browser';

const newPage = useBrowser();
const ROUTES = 'collections:\n  /:\n    permalink: /{slug}/\n';

const pages = [];
afterEach(async () => {
  for (const { page, errors } of pages.splice(0)) {
    await page.close();
    expect(errors).toEqual([]);
  }
});

async function visit(dev, url) {
  const [page, errors] = [await newPage(), []];
  pages.push({ page: page.on('pageerror', (error) => errors.push(error.message)), errors });
  await page.goto(dev.origin + url);
  await page.locator('.launcher, .overlay[open]').first().waitFor();
  const edit = (name, change) =>
    dev.write({ [name]: change(fs.readFileSync(path.join(dev.theme, name), 'utf8')) });
  const tab = async (name) => {
    if (!(await page.locator('.panel').isVisible())) await page.locator('.launcher').click();
    await page.getByRole('tab', { name }).click();
    return page.getByRole('tabpanel');
  };
  /** Gives a function that tells whether the page is still the same document. */
  const mark = async () => {
    await page.evaluate(() => (window.marked = true));
    return () => page.evaluate(() => window.marked === true);
  };
  const reads = (read, expected) =>
    eventually(async () => expect(await page.evaluate(read)).toEqual(expected));
  return { dev, page, edit, tab, mark, reads, overlay: page.getByRole('alertdialog') };
}

async function starter(url, files = {}, options = {}) {
  const theme = folderWith(files);
  fs.cpSync(STARTER, theme, { recursive: true });
  return visit(await preview({}, { theme, content: undefined, ...options }), url);
}

describe('live reload', () => {
  test('an edit appears without a manual reload, at the same scroll position', async () => {
    const { page, edit, reads } = await starter('/every-card/');
    await page.evaluate(() => scrollTo({ top: 900, behavior: 'instant' }));
    edit('partials/site-footer.hbs', (text) => `${text}<p>Freshly typed</p>`);
    await page.getByText('Freshly typed').waitFor();
    await reads(() => scrollY, 900);
  });

  test('CSS swaps in place, through an @import too', async () => {
    const dev = await preview({
      'index.hbs': '<link rel="stylesheet" href="{{asset "a.css"}}"><p>Text',
      'assets/a.css': '@import "b.css"; p { width: 1px }',
      'assets/b.css': 'p { height: 1px }',
    });
    const { edit, mark, reads } = await visit(dev, '/');
    const isSameDocument = await mark();
    const size = () =>
      ['clientWidth', 'clientHeight'].map((side) => document.querySelector('p')[side]);
    edit('assets/a.css', (text) => text.replace('1px', '20px'));
    await reads(size, [20, 1]);
    edit('assets/b.css', (text) => text.replace('1px', '30px'));
    await reads(size, [20, 30]);
    expect(await isSameDocument()).toBe(true);
    // The old link stays until the new one has loaded.
    await reads(() => document.querySelectorAll('link').length, 1);
  });

  test('a Markdown edit appears, under a subdirectory', async () => {
    const content = folderWith({ 'posts/2025-01-01-note.md': 'First words' });
    const { page } = await starter('/blog/note/', {}, { content, url: 'https://example.com/blog' });
    writeFiles(content, { 'posts/2025-01-01-note.md': 'Second words' });
    await page.locator('main').getByText('Second words').waitFor();
  });

  test('a comment in routes.yaml does not rebuild the router, and a new route does', async () => {
    const { dev, page, edit, tab, mark } = await starter('/hello/', {
      'routes.yaml': ROUTES,
      'hello.hbs': 'Hello',
    });
    const isSameDocument = await mark();
    edit('routes.yaml', (text) => `# A comment\n${text}`);
    await dev.logs('routes.yaml: same routes, router kept');
    expect(await (await tab('Page')).innerText()).toContain('Error 404');
    expect(await isSameDocument()).toBe(true);
    await page.reload();
    await page.getByText('1 router build').waitFor();

    edit('routes.yaml', (text) => `${text}routes:\n  /hello/: hello\n`);
    await page.getByText('the route /hello/').waitFor();
    await page.getByText('2 router builds').waitFor();
  });

  test('a page outlasts a restart of the preview', async () => {
    const dev = await preview({ 'index.hbs': 'Before' });
    const { page } = await visit(dev, '/');
    await dev.close();
    await page.getByText('Preview stopped').waitFor();
    await preview({ 'index.hbs': 'After' }, {}, dev.port);
    await page.getByText('After').waitFor();
  });
});

describe('the overlay', () => {
  test('a syntax error shows its line, and clears', async () => {
    const { page, edit, overlay } = await starter('/');
    const broken = '{{#if title}}</script><b>bold</b>';
    edit('tag.hbs', (text) => text.replace('\n', `\n${broken}\n`));
    await overlay.getByText('tag.hbs:2').waitFor();
    expect(await overlay.locator('.error-line').textContent()).toBe(`2${broken}`);
    expect(await overlay.innerText()).toContain('Add {{/if}} where the block ends.');
    edit('tag.hbs', (text) => text.replace(broken, '<p>Mended</p>'));
    await overlay.waitFor({ state: 'hidden' });
    // The one problem left is that Ghost's CDN is out of reach here.
    await page.locator('.launcher[data-state=warning]', { hasText: '1 problem' }).waitFor();
  });

  test('the scroll position outlasts a page that failed', async () => {
    const { page, edit, overlay, reads } = await starter('/every-card/');
    await page.evaluate(() => scrollTo({ top: 900, behavior: 'instant' }));
    edit('post.hbs', (text) => `${text}{{> absent}}`);
    await overlay.getByText('The partial "absent" does not exist.').waitFor();
    await page.locator('script[data-status="500"]').waitFor({ state: 'attached' });
    edit('post.hbs', (text) => text.replace('{{> absent}}', ''));
    await reads(() => scrollY, 900);
  });

  test('Escape puts it away until there is another error', async () => {
    const { page, edit, overlay } = await starter('/', { 'custom-a.hbs': '{{#if a}}' });
    await overlay.waitFor();
    await page.keyboard.press('Escape');
    edit('index.hbs', (text) => `${text}<p>Freshly typed</p>`);
    await page.getByText('Freshly typed').waitFor();
    await page.locator('.launcher[data-state=error]').waitFor();
    expect(await overlay.isVisible()).toBe(false);
    edit('custom-a.hbs', () => '{{#each a}}');
    await overlay.getByText('{{#each}} is never closed.').waitFor();
  });

  test('it shows when the theme has never loaded', async () => {
    const dev = await preview({ 'index.hbs': 'Alive', 'package.json': '{\n,}' });
    const { page, overlay } = await visit(dev, '/');
    await overlay.getByText('package.json:2').waitFor();
    dev.write({ 'package.json': {} });
    await page.getByText('Alive').waitFor();
  });
});

describe('the inspector', () => {
  test('the member switch opens a paid post', async () => {
    const { page, tab } = await starter('/the-night-boat/');
    const gate = page.getByText('Paid members can read on');
    const paragraphs = () => page.locator('.prose > p').count();
    const preview = await paragraphs();
    expect(await gate.count()).toBe(1);
    await (await tab('Switches')).getByLabel('Paid member', { exact: true }).click();
    await page.locator('.launcher', { hasText: 'paid member' }).waitFor();
    expect(await gate.count()).toBe(0);
    expect(await paragraphs()).toBeGreaterThan(preview);
    await page.getByRole('button', { name: 'Reset all' }).click();
    await gate.waitFor();
  });

  test('a custom setting of each type changes the page, and so does the locale', async () => {
    const { page, tab, reads } = await starter('/');
    const panel = await tab('Switches');
    const change = async (label, action) => {
      await Promise.all([page.waitForEvent('load'), action(panel.getByLabel(label))]);
    };
    const type = (text) => (input) => input.fill(text).then(() => input.press('Enter'));
    await change('paper_color', (input) => input.fill('#ddeeff'));
    await reads(() => getComputedStyle(document.body).backgroundColor, 'rgb(221, 238, 255)');
    await change('color_scheme', (select) => select.selectOption('Dark'));
    await reads(() => document.documentElement.dataset.scheme, 'Dark');
    await change('signup_heading', type('Join <us>'));
    await page.getByRole('heading', { name: 'Join <us>' }).waitFor();
    await change('dark_logo', type('/assets/night.png'));
    expect(await page.content()).toContain('/assets/night.png');
    const featured = page.locator('main h2', { hasText: /^\s*Featured\s*$/ });
    expect(await featured.count()).toBe(1);
    await change('show_featured_posts', (input) => input.click());
    expect(await featured.count()).toBe(0);
    await change('Locale', (select) => select.selectOption('de'));
    await reads(() => document.documentElement.lang, 'de');
  });

  test('it works by keyboard alone, and keeps its place over a reload', async () => {
    const { page, reads } = await starter('/');
    const focused = () => document.querySelector('planchette-tools').shadowRoot.activeElement?.id;
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Alt+p', 'End', 'ArrowLeft');
    await page.getByRole('radiogroup').waitFor();
    for (
      let count = 0;
      count < 10 && (await page.evaluate(focused)) !== 'reader visitor';
      count++
    ) {
      await press('Tab');
    }
    await press('ArrowRight');
    await page.locator('.launcher', { hasText: 'free member' }).waitFor();
    await reads(focused, 'reader free');
    await press('Escape');
    await reads(focused, 'launcher');
    expect(await page.locator('.panel').isVisible()).toBe(false);
  });

  test("content is text in it, and the theme's CSS cannot reach it", async () => {
    const hostile = '* { color: red !important; direction: rtl; font-size: 90px !important }';
    const filters = { meta_title: (title) => `${title} <i>more</i>` };
    const post = `<style>${hostile} html > :not(body) { display: none !important }</style>
      {{meta_title}}{{t "<i>Key</i>"}}{{#get "posts" filter="slug:-{{post.slug}}"}}{{/get}}`;
    const dev = await preview(
      { 'index.hbs': '', 'post.hbs': post },
      { plugins: [{ name: 'adder', filters }] },
    );
    const { page, tab } = await visit(dev, '/open/');
    const panel = await tab('Data');
    await panel.getByRole('searchbox').fill('onerror');
    expect(await panel.locator('pre').first().textContent()).toBe(AWKWARD_TITLE);
    expect(await panel.locator('img, script').count()).toBe(0);
    await (await tab('Queries')).getByText('slug:-open').waitFor();
    await (await tab('Problems')).getByText('<i>Key</i>', { exact: true }).waitFor();
    await (await tab('Plugins')).getByText('adder').waitFor();
    expect(await panel.locator('ins').textContent()).toBe(' <i>more</i>');
    const style = await page.locator('.panel').evaluate((element) => {
      const { color, direction, fontSize } = getComputedStyle(element);
      return [color, direction, fontSize];
    });
    expect(style).toEqual(['rgb(236, 238, 244)', 'ltr', '13px']);
  });

  test('its list of URLs leads to a draft', async () => {
    const { page, tab } = await starter('/', { 'custom-idle.hbs': '' });
    const panel = await tab('URLs');
    await panel.getByText('custom-idle.hbs').waitFor();
    await panel.getByRole('link', { name: 'The second well' }).click();
    await page.getByRole('heading', { name: 'The second well' }).waitFor();
  });
});
