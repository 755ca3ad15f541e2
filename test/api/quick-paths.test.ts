import { utils } from '@tryghost/helpers';
import downsize from 'downsize-cjs';
import fc from 'fast-check';
import { readingMinutesOf } from '../../src/api/prose';
import { countPlainly } from '../../src/api/reading-time';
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
