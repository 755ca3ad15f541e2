import { SlugNumbers } from '../../../src/sources/rows/slug-numbers';

it('tries each number once, however often a slug is repeated', () => {
  const isTaken = jest.fn((slug) => slug === 'a-3');
  const numbers = new SlugNumbers(isTaken);
  const slugs = Array.from({ length: 1000 }, () => numbers.next('a'));
  expect([slugs[0], slugs[1], slugs.at(-1), numbers.next('b')]).toEqual([
    'a-2',
    'a-4',
    'a-1002',
    'b-2',
  ]);
  expect(isTaken).toHaveBeenCalledTimes(1002);
});
