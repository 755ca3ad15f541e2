import fs from 'node:fs';
import { packageFile } from '../../src/files/package-root';
import { cardBundle } from '../../src/themes/card-assets';
import { useBrowser } from './browser';
import { CARDS, membersCta } from './card-markup';

const newPage = useBrowser();
const MEMBERS_CSS = fs.readFileSync(packageFile('assets', 'members.css'), 'utf8');
const DARK = 'background: #15171a; color: #eee';
const LIGHT = 'background: #fff; color: #15171a';

let page;
beforeAll(async () => (page = await newPage({ viewport: { width: 390, height: 800 } })));

/** With no other card's CSS, as when a theme includes only this one. */
function show(name, { accent = '#1f4fbf', root = LIGHT, dir = 'ltr' } = {}) {
  const [css, html] =
    name === 'members'
      ? [MEMBERS_CSS, membersCta(accent)]
      : [cardBundle('css', { include: [name] }), CARDS[name]];
  return page.setContent(
    `<!doctype html><html dir="${dir}" style="--ghost-accent-color: ${accent}; ${root}"><style>${css}</style><body>${html}`,
  );
}

/** Elements that stick out of the page, even where a card clips them. */
function overflowing() {
  return [...document.body.querySelectorAll('*')]
    .filter((element) => {
      const { left, right } = element.getBoundingClientRect();
      const spills =
        getComputedStyle(element).overflowX === 'visible' &&
        element.scrollWidth > element.clientWidth + 1;
      return left < 0 || right > window.innerWidth || spills;
    })
    .map((element) => `${element.localName}.${element.className}`);
}

/** Text whose contrast with the colours behind it is under WCAG's 4.5 to 1. */
function hardToRead() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function paint(colour) {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((value) => value / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  }
  function paintBackground(element) {
    if (element.parentElement) paintBackground(element.parentElement);
    return paint(getComputedStyle(element).backgroundColor);
  }
  const hasText = ({ childNodes }) => [...childNodes].some((node) => node.data?.trim());
  return [...document.body.querySelectorAll('*')].filter(hasText).flatMap((element) => {
    const ratio = paintBackground(element) / paint(getComputedStyle(element).color);
    const contrast = Math.max(ratio, 1 / ratio);
    return contrast < 4.5 ? [`${element.localName}.${element.className}: ${contrast}`] : [];
  });
}

describe.each([...Object.keys(CARDS), 'members'])('%s', (name) => {
  test.each(['ltr', 'rtl'])('fits a page of 390px, %s', async (dir) => {
    await show(name, { dir });
    expect(await page.evaluate(overflowing)).toEqual([]);
  });

  test.each([
    ['a dark page', { root: DARK }],
    ['a dark page with a pale accent', { root: DARK, accent: '#ffd84d' }],
    ['a dark page with a black accent', { root: DARK, accent: '#15171a' }],
    ['a light page', { root: LIGHT }],
    ['a light page with a pale accent', { root: LIGHT, accent: '#ffd84d' }],
  ])('is readable on %s', async (_, colours) => {
    await show(name, colours);
    expect(await page.evaluate(hardToRead)).toEqual([]);
  });
});

test("a theme's properties win, even from a stylesheet that comes first", async () => {
  await page.setContent(`<style>:root { --kg-card-radius: 3px; --kg-card-accent: rgb(1, 2, 3) }</style>
    <style>${cardBundle('css', true)}</style>${CARDS.product}`);
  const style = (selector, name) =>
    page.$eval(selector, (element, key) => getComputedStyle(element)[key], name);
  expect(await style('.kg-product-card-container', 'borderRadius')).toBe('3px');
  expect(await style('.kg-product-card-button', 'backgroundColor')).toBe('rgb(1, 2, 3)');
});

test.each([
  ['', ['input', 'button-default']],
  ['loading', ['input', 'button-loading']],
  ['success', ['success']],
  ['error', ['input', 'button-default', 'error']],
])('a signup form that Portal marks "%s" shows %j', async (state, expected) => {
  await show('signup');
  await page.$eval('form', (form, name) => (form.className += ` ${name}`), state);
  const shown = [];
  for (const part of ['input', 'button-default', 'button-loading', 'success', 'error']) {
    if (await page.isVisible(`.kg-signup-card-${part}`)) shown.push(part);
  }
  expect(shown).toEqual(expected);
});
