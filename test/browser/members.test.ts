import { eventually, preview } from '../preview/support';
import { folderWith, startServer } from '../support/site';
import { useBrowser } from './browser';

const newPage = useBrowser();

const THEME = {
  'default.hbs': '<!DOCTYPE html><html><head>{{ghost_head}}</head><body>{{{body}}}</body></html>',
  'index.hbs': `{{!< default}}
    <form data-members-form="subscribe">
      <input data-members-email aria-label="Email"><button>Join</button><p data-members-error></p>
    </form>
    {{#if @member}}<a data-members-signout>Leave</a>{{else}}<p>Hello, visitor</p>{{/if}}
    <button data-ghost-search>Find</button> {{recommendations}} <p>{{total_members}} readers</p>`,
  'post.hbs':
    '{{!< default}}{{#post}}{{comment_count empty="None yet" class="count"}}{{comments}}{{/post}}',
};
const CONTENT = {
  'site.yaml': `title: Site
paid_members_enabled: true
comments_enabled: all
portal_button: true
portal_plans: [free, monthly, yearly]
tiers:
  - { name: Free }
  - { name: Gold, monthly_price: 700, yearly_price: 7000, currency: eur }`,
  'hello.md': '---\ntitle: Hello there\ndate: 2025-01-01\n---\nText',
};
/** Spares the download of Ghost itself, which only the cards need. */
const GHOST = { LICENSE: 'MIT', 'core/frontend/public/cards.manifest.json': { css: {}, js: {} } };

describe("with Ghost's own apps from npm", () => {
  let origin, page, faults;
  const switches = (method, change) =>
    fetch(`${origin}/__planchette/switches`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(change),
    });
  const visit = async (url, change = {}) => {
    // An open page would reload on the change, and cut the visit short.
    await page.goto('about:blank');
    expect((await switches('POST', change)).status).toBe(200);
    await page.goto(origin + url);
  };
  const portal = () => page.frameLocator('iframe[title="portal-popup"]');
  const comments = () => page.frameLocator('iframe[title="comments-frame"]');

  beforeAll(async () => {
    const flags = ['--content', folderWith(CONTENT), '--ghost-assets', folderWith(GHOST)];
    ({ origin } = await startServer(['dev', folderWith(THEME), ...flags]));
  }, 300_000);
  beforeEach(async () => {
    [page, faults] = [await newPage(), []];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('request', (request) => {
      const url = request.url();
      if (/^http/.test(url) && !url.startsWith(`${origin}/`)) faults.push(url);
    });
    page.on('response', (response) => response.status() === 404 && faults.push(response.url()));
  });
  afterEach(async () => {
    await page.close();
    await switches('DELETE');
    expect(faults).toEqual([]);
  });

  test("the paid member's account shows their plan", async () => {
    await visit('/#/portal/account', { member: 'paid' });
    await portal().getByText('paid@example.com').waitFor();
    expect(await portal().locator('body').innerText()).toMatch(/Gold\s+€7\.00\/month/);
  });

  test.each([
    ['succeed', 'success', ''],
    ['fail', 'error', expect.stringMatching(/\w/)],
    ['hang', 'loading', ''],
  ])('a form that is set to %s gets the class %s', async (forms, name, message) => {
    await visit('/', { forms });
    // Portal takes over the forms when it shows its button.
    await page.locator('iframe[title="portal-trigger"]').waitFor();
    await page.getByLabel('Email').fill('reader@example.com');
    const sent = page.waitForRequest(/send-magic-link/);
    await page.getByText('Join').click();
    await sent;
    await eventually(async () =>
      expect(await page.locator('form').getAttribute('class')).toBe(name),
    );
    expect(await page.locator('[data-members-error]').textContent()).toEqual(message);
  });

  test('choosing a paid plan comes back to the site', async () => {
    await visit('/#/portal/signup/monthly', { member: 'free' });
    await page
      .frameLocator('iframe[title="portal-notification"]')
      .getByText(/Success/)
      .waitFor();
  });

  test('comments appear with their count, and a member can add one that is not kept', async () => {
    await visit('/hello/', { member: 'free' });
    await comments().getByText('This is a sample reply.').waitFor();
    expect(await page.locator('span.count').first().textContent()).toBe('5 comments');
    await comments().getByTestId('main-form').click();
    // The form takes the focus a moment after the click, and keys pressed before that are lost.
    await comments().locator('[data-testid=editor]:focus').fill('Typed in a test');
    await comments().getByTestId('submit-form-button').click();
    await comments().getByTestId('comment-component').getByText('Typed in a test').waitFor();
    await visit('/hello/', { commentSamples: 'none' });
    await page.getByText('None yet').waitFor();
  });

  test("the inspector's switches bring the bar, recommendations and a count", async () => {
    await visit('/');
    await page.locator('.launcher').click();
    await page.getByRole('tab', { name: 'Switches' }).click();
    await page.getByLabel('Announcement bar').click();
    await page.getByText('This is a sample announcement').waitFor();
    await page.getByRole('switch', { name: 'Recommendations' }).click();
    await page.getByText('Sample Site One').waitFor();
    await page.getByLabel('Total members').fill('1234');
    await page.keyboard.press('Enter');
    await page.getByText('1,200+ readers').waitFor();
    await page.getByRole('tab', { name: 'Problems' }).click();
    await page.getByText('missing-ghost-foot').first().waitFor();
    expect(await page.locator('.panel').innerText()).not.toContain('ghost-app-not-loaded');
  });

  test('search finds a post', async () => {
    await visit('/#/search');
    const search = page.frameLocator('#sodo-search-root iframe');
    await search.getByRole('textbox').fill('hello');
    await search.getByText('there').waitFor();
  });
});

test('without them, and offline, the inspector says what could not load', async () => {
  const [dev, page] = [await preview(THEME), await newPage()];
  await page.goto(dev.origin);
  await page.locator('.launcher').click();
  await page.getByRole('tab', { name: 'Problems' }).click();
  const message = page.getByRole('tabpanel').getByText('could not load');
  expect(await message.innerText()).toMatch(/Portal.* and search\./);
  await page.close();
});
