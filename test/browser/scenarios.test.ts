import { eventually, preview } from '../preview/support';
import { STARTER } from '../support/site';
import { useBrowser } from './browser';

const newPage = useBrowser();
const PAGE = '<!DOCTYPE html><html><head></head><body>{{{body}}}</body></html>';
const FILES = {
  'default.hbs': PAGE,
  'index.hbs': '{{!< default}}<h1>{{pagination.total}} listed</h1>',
  'post.hbs': '{{!< default}}<h1>Plain {{post.slug}}</h1>',
  'custom-wide.hbs': '{{!< default}}<h1>Wide {{post.slug}}</h1>',
};

let page;
afterEach(() => page.close());

async function openTab(dev, name) {
  page = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(dev.origin);
  await page.locator('.launcher').click();
  await page.getByRole('tab', { name }).click();
}

const heading = (name) => page.getByRole('heading', { name }).first().waitFor();
const control = (name) => page.locator(`[id="switch ${name}"]`);

test("a custom template opens from its link, and from a post's template menu", async () => {
  const dev = await preview(FILES);
  await openTab(dev, 'URLs');
  await page.getByRole('link', { name: 'Open custom-wide.hbs' }).click();
  await heading('Wide open');
  dev.write({ 'custom-wide.hbs': '{{!< default}}<h1>Wider {{post.slug}}</h1>' });
  await heading('Wider open');
  await page.getByRole('tab', { name: 'Switches' }).click();
  await control('Template').selectOption('');
  await heading('Plain open');
  await control('Template').selectOption('custom-wide');
  await heading('Wider open');
});

test('a scenario changes the page, controls change it further, and the state is copied', async () => {
  await openTab(await preview({}, { theme: STARTER, content: undefined }), 'Switches');
  await control('Scenario').selectOption('longform');
  await heading('What happens before the market opens');
  const image = page.locator('img[src*="market.jpg"]').first();
  await eventually(async () =>
    expect(await image.evaluate((img) => img.naturalWidth)).toBeGreaterThan(0),
  );

  await control('Primary menu').fill('No address');
  await control('Primary menu').blur();
  await page.getByRole('alert').getByText('has no address for "No address"').waitFor();
  await control('Primary menu').fill('Notes: old: /about/');
  await control('Primary menu').blur();
  await page.getByRole('link', { name: 'Notes: old' }).waitFor();
  await page.getByRole('button', { name: 'Copy as YAML' }).click();
  await eventually(async () =>
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /extends: longform[^]*label: 'Notes: old'\s+url: \/about\//,
    ),
  );
});

test('the default routes are offered when posts have no address', async () => {
  const routes = 'collections:\n  /:\n    permalink: /{slug}/\n    filter: tag:absent\n';
  await openTab(await preview({ ...FILES, 'routes.yaml': routes }), 'URLs');
  await page.getByText('leave 2 posts with no address').waitFor();
  await page.getByRole('button', { name: "Use Ghost's default routes" }).click();
  await heading('2 listed');
});
