import { Script } from 'node:vm';
import { cardBundle } from '../../src/themes/card-assets';

// The names that Ghost accepts in card_assets.
const STYLED =
  'audio blockquote bookmark button callout collection cta file gallery header nft product signup toggle transistor video'.split(
    ' ',
  );
const SCRIPTED = ['audio', 'gallery', 'toggle', 'video'];

const cardsIn = (bundle) => STYLED.filter((card) => bundle?.includes(`.kg-${card}-`));

test.each([[undefined], [true], [{ exclude: [] }]])('%j selects every card', (config) => {
  expect(cardsIn(cardBundle('css', config))).toEqual(STYLED);
  expect(cardsIn(cardBundle('js', config))).toEqual(SCRIPTED);
});

test.each([
  [false],
  [null],
  ['true'],
  [{}],
  [['audio']],
  [{ include: [] }],
  [{ include: 7 }],
  [{ include: ['constructor', '../members'] }],
  [{ exclude: STYLED }],
])('%j selects none', (config) => {
  expect(cardBundle('css', config)).toBeUndefined();
  expect(cardBundle('js', config)).toBeUndefined();
});

test.each(STYLED)('%s can be included alone, or excluded alone', (card) => {
  expect(cardsIn(cardBundle('css', { include: [card] }))).toEqual([card]);
  for (const [type, cards] of Object.entries({ css: STYLED, js: SCRIPTED })) {
    expect(cardsIn(cardBundle(type, { exclude: [card] }))).toEqual(
      cards.filter((other) => other !== card),
    );
  }
});

test('include wins over exclude, and may be a string', () => {
  const config = { include: 'file, button', exclude: ['file'] };
  expect(cardsIn(cardBundle('css', config))).toEqual(['button', 'file']);
  expect(cardBundle('js', config)).toBeUndefined();
});

test('the script looks for each card, and leaves no global behind', () => {
  const querySelectorAll = jest.fn(() => []);
  const window = { document: { querySelectorAll } };
  new Script(cardBundle('js', true)).runInNewContext(window);
  expect(cardsIn(querySelectorAll.mock.calls.join())).toEqual(SCRIPTED);
  expect(Object.keys(window)).toEqual(['document']);
});
