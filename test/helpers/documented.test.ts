import { HELPER_DECLARATIONS } from '../../src/helpers/all';
import { examplesIn, patternOf, renderExamples } from './examples';

const groups = examplesIn('helpers.md', 'get.md', 'data.md');

describe.each(groups)('$place', (group) => {
  let printed;

  beforeAll(async () => {
    printed = await renderExamples(group);
  });

  group.pairs.forEach(([input, output], index) => {
    test(input, () => expect(printed[index]).toMatch(patternOf(output)));
  });
});

test('every helper has an example', () => {
  const inputs = groups.flatMap(({ pairs }) => pairs.map(([input]) => input)).join('\n');
  const names = [...HELPER_DECLARATIONS.keys()];
  expect(names.filter((name) => !new RegExp(`\\{\\{#?${name}\\b`).test(inputs))).toEqual([]);
});
