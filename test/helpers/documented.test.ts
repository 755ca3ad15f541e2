import fs from 'node:fs';
import path from 'node:path';
import { GHOST_HELPERS } from '../../src/helpers/all';
import { ROOT, testSite } from '../support/site';

const manual = fs.readFileSync(path.join(ROOT, 'docs/reference/helpers.md'), 'utf8');
const groups = [...manual.matchAll(/```text\n(.*)\n([^]*?)\n```/g)].map(([, place, lines]) => ({
  place,
  pairs: lines.split('\n').map((line) => line.split(' → ')),
}));
const BREAK = '<!--next-->';

const THEME = {
  'package.json': {
    name: 'manual',
    config: {
      image_sizes: { s: { width: 300 } },
      custom: { strapline: { type: 'text', default: 'Tides and times' } },
    },
  },
  'locales/en.json': { 'Older Posts': 'Earlier' },
};

function patternOf(output) {
  const parts = output.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}

describe.each(groups)('$place', ({ place, pairs }) => {
  let printed;

  beforeAll(async () => {
    const inputs = pairs.map(([input]) => input).join(BREAK);
    const template = place.includes('#post') ? `{{#post}}${inputs}{{/post}}` : inputs;
    const files = { ...THEME, 'index.hbs': template, 'post.hbs': template };
    const site = await testSite(files, { member: /as a (\w+) member/.exec(place)?.[1] });
    const { body } = await site.render(/on (\/[^\s,]*)/.exec(place)[1]);
    printed = body.split(BREAK).map((each) => each.replace(/\s+/g, ' ').trim());
  });

  pairs.forEach(([input, output], index) => {
    test(input, () => expect(printed[index]).toMatch(patternOf(output)));
  });
});

test('every helper and global has an example', () => {
  const inputs = groups.flatMap(({ pairs }) => pairs.map(([input]) => input)).join('\n');
  const globals = ['@site', '@config', '@custom', '@member', '@page', '@labs'];
  const names = [...GHOST_HELPERS.map(({ name }) => name), ...globals];
  expect(names.filter((name) => !new RegExp(`\\{\\{#?${name}\\b`).test(inputs))).toEqual([]);
});
