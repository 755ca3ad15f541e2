import { utils } from '@tryghost/helpers';
import { excerpt } from '@tryghost/html-to-plaintext';
import downsize from 'downsize-cjs';
import fc from 'fast-check';
import { readingMinutesOf, textOfParagraphs } from '../../src/api/prose';
import { countPlainly } from '../../src/api/reading-time';
import { cleanCaption, sanitised } from '../../src/helpers/kit/caption';
import { Excerpts } from '../../src/meta/excerpts';

const RUNS = { seed: 7, numRuns: 2000 };
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 40 }).map((list) => list.join(''));
const PROSE = ['tide', 'É', '9', '_', '×', 'Αβ', 'яӹӺ', 'ő', ' ', '\n', '. ', '’', '&amp;', 'שלום'];
const MARKUP = ['<p>', '</p>', '<img src="a>b"/>', '<img>', "<a b='c'>", '<!-- <img a> -->', '"'];

test("the quick word count is that of Ghost's package", () => {
  let quick = 0;
  const property = fc.property(
    fc.oneof(
      textOf(...PROSE, ...MARKUP.slice(0, 5)),
      textOf(...PROSE, ...MARKUP, '<', '>', '日本'),
    ),
    (html) => {
      const counts = countPlainly(html);
      if (!counts) return;
      quick++;
      expect(counts).toEqual({ words: utils.countWords(html), images: utils.countImages(html) });
      const long = html.repeat(30);
      expect(readingMinutesOf(long, 1)).toBe(utils.readingMinutes(long, 1));
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 500 });
  expect(quick).toBeGreaterThan(200);
});

test('the quick excerpt is that of downsize', () => {
  const property = fc.property(
    textOf(...PROSE, '日本', '>', '-', '𝒜'),
    fc.integer({ min: -1, max: 9 }),
    (text, words) => {
      expect(new Excerpts().shorten(text, { words })).toBe(downsize(text, { words }));
    },
  );
  fc.assert(property, RUNS);
});

test("the quick text of paragraphs is that of Ghost's package", () => {
  let quick = 0;
  const odd = ['<strong>', '</strong>', '<em>', '</em>', ' ', '\u00a0', '\u200b', '\n', '&lt;'];
  const word = fc.constantFrom('tide', ' É', '9.', ' "日本" ', "it's", '\u00ad', '𝒜', '$');
  const paragraph = fc
    .array(fc.oneof(word, word, word, fc.constantFrom(...odd, '</p>', '<p>')), { maxLength: 4 })
    .map((pieces) => `<p>${pieces.join('')}</p>`);
  const property = fc.property(fc.array(paragraph, { maxLength: 3 }), (paragraphs) => {
    const text = textOfParagraphs(paragraphs.join(''));
    if (text === undefined) return;
    quick++;
    expect(text).toBe(excerpt(paragraphs.join('')));
  });
  fc.assert(property, RUNS);
  expect(quick).toBeGreaterThan(100);
});

test('a caption that skips the sanitiser comes out as it would have', () => {
  const span = '<span style="white-space: pre-wrap;">';
  const harmless = ['By ', '"É" it\'s', '\r\n', '\u00a0', `${span}a</span>`];
  const links = [
    '<a href="https://a.test/b?c=%20#d">e</a>',
    `<a href="http://a">${span}b</span></a>`,
  ];
  const others = [span, '</span>', '</a>', '<a href="javascript:a">', '<script>', '&', '<', '\0'];
  const piece = fc.constantFrom(...harmless, ...links);
  const caption = fc.array(fc.oneof(piece, piece, piece, fc.constantFrom(...others)), {
    maxLength: 4,
  });
  const property = fc.property(caption, (pieces) => {
    expect(cleanCaption(pieces.join(''))).toBe(sanitised(pieces.join('')));
  });
  fc.assert(property, { ...RUNS, numRuns: 500 });
});
