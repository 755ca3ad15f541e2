import fs from 'node:fs';
import path from 'node:path';
import { ROOT, testSite } from '../support/site';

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

/** The `input → output` lines of pages in docs/reference, grouped by the comment above them. */
export function examplesIn(...pages) {
  const groups = new Map();
  for (const page of pages) {
    const text = fs.readFileSync(path.join(ROOT, 'docs/reference', page), 'utf8');
    for (const [, place, lines] of text.matchAll(/```text\n(.*)\n([^]*?)\n```/g)) {
      const pairs = lines.split('\n').map((line) => line.split(' → '));
      groups.set(place, [...(groups.get(place) ?? []), ...pairs]);
    }
  }
  return [...groups].map(([place, pairs]) => ({ place, pairs }));
}

/** What each input of a group prints, with its white space collapsed. */
export async function renderExamples({ place, pairs }) {
  const inputs = pairs.map(([input]) => input).join(BREAK);
  const template = place.includes('#post') ? `{{#post}}${inputs}{{/post}}` : inputs;
  const files = { ...THEME, 'index.hbs': template, 'post.hbs': template };
  const site = await testSite(files, { member: /as a (\w+) member/.exec(place)?.[1] });
  const { body } = await site.render(/on (\/[^\s,]*)/.exec(place)[1]);
  return body.split(BREAK).map((each) => each.replace(/\s+/g, ' ').trim());
}

/** In an output, `…` stands for any text. */
export function patternOf(output) {
  const parts = output.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}
