import { formatDiagnostic } from '../../src/diagnostics/format';
import { nearestName } from '../../src/diagnostics/nearest';
import { placeAt } from '../../src/diagnostics/place';

test('an excerpt is shown with a caret and the fix', () => {
  const place = placeAt('a.hbs', 'one\n  {{x}}', 2, 3);
  expect(
    formatDiagnostic({ code: 'c', severity: 'error', message: 'Bad.', hint: 'Mend.', ...place }),
  ).toBe('error: a.hbs:2:3: Bad.\n  2 |   {{x}}\n    |   ^\n  Mend.');
});

test.each([
  ['foraech', 'foreach'],
  ['card', 'posts/card'],
  ['zzz', undefined],
])('the nearest name to %s is %s', (typed, meant) => {
  expect(nearestName(typed, ['foreach', 'get', 'posts/card'])).toBe(meant);
});
