import { preview } from '../preview/support';
import { useBrowser } from './browser';

const newPage = useBrowser();

const pages = [];
afterEach(async () => {
  for (const { page, errors } of pages.splice(0)) {
    await page.close();
    expect(errors).toEqual([]);
  }
});

async function open(files, url = '/', previewOptions = {}) {
  const dev = await preview(files, {}, 0, previewOptions);
  const [page, errors] = [await newPage(), []];
  pages.push({ page: page.on('pageerror', (error) => errors.push(error.message)), errors });
  await page.goto(dev.origin + url);
  await page.locator('.launcher code').waitFor({ state: 'attached' });
  return { dev, page, launcher: page.locator('.launcher') };
}

describe('click to source', () => {
  const THEME = {
    'default.hbs': '<!DOCTYPE html><title>{{@site.title}}</title><body>\n{{{body}}}</body>',
    'index.hbs': '{{!< default}}\n{{#foreach posts limit="1"}}\n{{> card}}\n{{/foreach}}',
    'partials/card.hbs': `<article style="position: relative">
      <h2>Heading</h2>
      <a href="{{url}}" style="position: absolute; inset: 0"></a></article>
      <iframe srcdoc="Framed"></iframe>
      <button disabled>Off</button>
      <nav></nav><script>document.querySelector('nav').innerHTML = '<em>Late</em>'</script>`,
    'post.hbs': '{{#post}}\n<main>\n{{content}}</main>{{/post}}',
  };

  async function picking(url) {
    const { dev, page, launcher } = await open(THEME, url);
    expect(await page.content()).not.toContain('data-planchette-source');
    await launcher.click();
    await page.getByRole('button', { name: 'Click to source' }).click();
    const card = page.getByRole('region', { name: 'Source' });
    await card.waitFor();
    const pick = async (selector, words) => {
      const { x, y } = await page.locator(`body ${selector}`).boundingBox();
      await page.mouse.click(x + 8, y + 8);
      await card.getByText(words).waitFor();
    };
    return { dev, page, card, pick };
  }

  test('names the partial and the line, and links to the editor', async () => {
    const { dev, page, card, pick } = await picking('/');
    await pick('h2', 'Written at partials/card.hbs:3');
    await pick('h2', 'Written at partials/card.hbs:2');
    expect(page.url()).toBe(`${dev.origin}/`);
    expect(await card.locator('.callers li').allTextContents()).toEqual([
      'in {{> card}} at index.hbs:3',
      'in {{{body}}} at default.hbs:2',
    ]);
    await card.getByRole('combobox').selectOption('VS Code');
    expect(await card.getByRole('link', { name: 'card.hbs:2' }).getAttribute('href')).toBe(
      `vscode://file${dev.theme}/partials/card.hbs:2:7`,
    );
    await card.getByRole('button', { name: 'Parent' }).click();
    await card.getByText('Written at partials/card.hbs:1').waitFor();
    await pick('iframe', 'Written at partials/card.hbs:4');
    await pick('button', 'Written at partials/card.hbs:5');
    await pick('em', 'added this element, inside nav');
  });

  test("names the tag that printed a post's text, and leaves nothing when it is off", async () => {
    const { page, card, pick } = await picking('/open/');
    await pick('p', 'Printed by {{content}} at post.hbs:3');
    await page.keyboard.press('Escape');
    expect(await card.isVisible()).toBe(false);
    await page.keyboard.press('Alt+S');
    expect(await card.isVisible()).toBe(true);
    await page.keyboard.press('Alt+S');
    await page.reload();
    expect(await page.content()).not.toContain('data-planchette-source');
  });
});

test('a key hides the inspector, also after a reload', async () => {
  const { dev, page, launcher } = await open({ 'index.hbs': '<p>One' });
  await launcher.waitFor();
  await page.keyboard.press('Alt+H');
  expect(await launcher.isVisible()).toBe(false);
  dev.write({ 'index.hbs': '<p>Two' });
  await page.getByText('Two').waitFor();
  await launcher.locator('code').waitFor({ state: 'attached' });
  expect(await launcher.isVisible()).toBe(false);
  await page.keyboard.press('Alt+P');
  expect(await page.locator('.panel').isVisible()).toBe(true);
});

test('an option hides it from the start, and errors still show', async () => {
  const { dev, page, launcher } = await open({ 'index.hbs': '<p>One' }, '/', { inspector: false });
  expect(await launcher.isVisible()).toBe(false);
  await page.keyboard.press('Alt+H');
  expect(await launcher.isVisible()).toBe(true);
  await page.keyboard.press('Alt+H');
  dev.write({ 'index.hbs': '{{#if a}}' });
  await page.getByRole('alertdialog').waitFor();
});

test('a reload keeps typed text and open details, also past an error, and no password', async () => {
  const form = (before, preset) => `${before}<input name="email" type="email"><textarea></textarea>
    <input id="preset" value="${preset}"><input id="a" type="password"><input id="b" type="password">
    <details><summary>One</summary></details><details><summary>Two</summary></details>
    <details open><summary>Three</summary></details>`;
  const { dev, page } = await open({ 'index.hbs': form('', 'old') });
  for (const id of ['#a', '#b']) await page.fill(id, 'hunter2');
  await page.evaluate(() => (document.querySelector('#b').type = 'text'));
  for (const name of ['Two', 'Three']) await page.getByText(name).click();
  await page.fill('[name=email]', 'ada@example.com');
  await page.fill('textarea', 'Dear\nreader');

  const reloaded = page.waitForEvent('load');
  dev.write({ 'index.hbs': '{{nothing a}}' });
  await reloaded;
  const stored = await page.evaluate(() => JSON.stringify({ ...sessionStorage }));
  expect(stored).toContain('ada@example.com');
  expect(stored).not.toContain('hunter2');

  const added = '<input name="new"><details><summary>Added</summary></details>';
  dev.write({ 'index.hbs': form(added, 'new') });
  await page.waitForFunction(() => document.querySelector('textarea')?.value);
  const state = await page.evaluate(() => ({
    texts: [...document.querySelectorAll('input, textarea')].map(({ value }) => value),
    open: [...document.querySelectorAll('details[open]')].map(({ textContent }) => textContent),
    focus: document.activeElement.localName,
  }));
  expect(state).toEqual({
    texts: ['', 'ada@example.com', 'Dear\nreader', 'new', '', ''],
    open: ['Two'],
    focus: 'textarea',
  });
});

test('a watcher that fails is named on the page', async () => {
  const { page } = await open({ 'index.hbs': '<p>One' }, '/', { run: 'exit 3' });
  await page.getByRole('status').getByText('exit code 3').waitFor();
  await page.getByRole('button', { name: 'Dismiss' }).click();
  expect(await page.locator('.notices').isVisible()).toBe(false);
});

test('an unbuilt theme says what to run, until it is built', async () => {
  const { dev, page } = await open({
    'index.hbs': '<link rel="stylesheet" href="{{asset "built/screen.css"}}"><p>One',
    'package.json': { name: 'a', scripts: { dev: 'gulp', build: 'gulp build' } },
  });
  const banner = page.getByRole('status');
  expect(await banner.textContent()).toMatch(/not been built.*npm run build.*--run "npm run dev"/);
  dev.write({ 'assets/built/screen.css': 'p { width: 7px }' });
  await banner.waitFor({ state: 'hidden' });
  await page.waitForFunction(() => document.querySelector('p').clientWidth === 7);
});

test('a device that opens the link reloads, and has no tools', async () => {
  // With its dot, this name leads to loopback but does not count as a loopback Host.
  const { dev, page } = await open({ 'index.hbs': '<p>One' }, '/', {
    networkHosts: ['localhost.'],
  });
  await page.route(
    ({ hostname }) => hostname === 'localhost.',
    (route) => route.continue(),
  );
  await page.goto(dev.deviceLinks[0]);
  expect(page.url()).toBe(`http://localhost.:${dev.port}/`);
  dev.write({ 'index.hbs': '<p>Two' });
  await page.getByText('Two').waitFor();
  expect(await page.locator('planchette-tools').count()).toBe(0);
});
