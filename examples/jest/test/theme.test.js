/* global afterAll, beforeAll, expect, test */
const path = require('node:path');
const { createSite } = require('planchette');
const { summarize } = require('planchette/testing');

/** @type {import('planchette').Site} */
let site;

beforeAll(async () => {
  site = await createSite({
    theme: path.join(__dirname, '../theme'),
    content: path.join(__dirname, '../content'),
  });
}, 30_000);

afterAll(() => site.close());

test('the home page lists posts', async () => {
  const page = await site.render('/');
  expect(page).toHaveContexts('home', 'index');
  expect(page).toUseTemplate('index');
  expect(page).toHavePostClass('card', 'tag-news');
});

test('a post is narrow, and greets members only', async () => {
  expect(await site.render('/hello/', { member: 'paid' })).toHaveBodyClass('narrow', 'is-member');
  expect(await site.render('/hello/')).not.toHaveBodyClass('is-member');
});

test('no page changes unnoticed', async () => {
  for (const url of site.urls()) expect(summarize(await site.render(url))).toMatchSnapshot(url);
});

test('a wrong argument is caught, by the types too', async () => {
  const page = await site.render('/');
  // @ts-expect-error A class is text.
  expect(() => expect(page).toHaveBodyClass(1)).toThrow('as text');
});
