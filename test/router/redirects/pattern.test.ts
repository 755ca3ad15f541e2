import fc from 'fast-check';
import { compilePattern } from '../../../src/router/redirects/pattern';

test.each([
  '/old-post/',
  '^/archive/([a-z0-9-]+)/$',
  '^/(\\d{4})/(\\d{2})/(.*)',
  '^/(?:a|b)/[(+]+',
])('%s needs no time limit on an ordinary path', (from) =>
  expect(compilePattern(from).safeLength).toBeGreaterThan(200),
);

test.each(['(a+)+', '(a|a)*', '(?:a?){30}', '(\\(a*)+?', `^${'a?'.repeat(30)}`, '.*'.repeat(8)])(
  '%s always does',
  (from) => expect(compilePattern(from).safeLength).toBeLessThan(5),
);

test('a path that matches holds all the literals', () => {
  const pieces = String.raw`a b / . ? * + | (a|b) (?:ab) (?!b) (?<n>a) [ab] [^] [\]a] {0} {1,2} \x61 \u0062 \141 \1 \b \/ \w`;
  const source = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 6 });
  const paths = ['/', '/a', '/b/', '/ab', '/aa/', '/ba/b', '/abab/'];
  let matches = 0;
  const holds = (parts: string[]) => {
    let pattern;
    try {
      pattern = compilePattern(parts.join(''));
    } catch {
      return;
    }
    for (const path of paths.filter((each) => pattern.expression.test(each))) {
      matches++;
      expect(pattern.literals.filter((literal) => !path.includes(literal))).toEqual([]);
    }
  };
  fc.assert(fc.property(source, holds), { seed: 1, numRuns: 2000 });
  expect(matches).toBeGreaterThan(1000);
});
