import { describeShape, visibleFields } from '../../dist/analysis/shape.js';
import * as globals from '../../dist/analysis/shapes/globals.js';
import { MEMBER, PLAN, SUBSCRIPTION } from '../../dist/analysis/shapes/member.js';
import { ON_EVERY_PAGE, PAGE_DATA } from '../../dist/analysis/shapes/pages.js';
import { NAVIGATION_ITEM, PARTIAL_DATA } from '../../dist/analysis/shapes/partials.js';
import * as resources from '../../dist/analysis/shapes/resources.js';

export const file = 'docs/reference/data.md';

const SECTIONS = {
  post: 'post-and-page',
  page: 'post-and-page',
  tag: 'tag',
  author: 'author',
  tier: 'tier',
  pagination: 'pagination',
};

function linked(type) {
  const section = SECTIONS[type.split(' ').at(-1).replace(/s$/, '')];
  return section ? `[${type}](#${section})` : type;
}

function table(fields, prefix = '') {
  const rows = [...visibleFields([{ kind: 'record', fields: new Map(fields) }])].map(
    ([name, { type, summary }]) => {
      const meaning = summary.replace(/\{\{.*?\}\}+/g, '`$&`');
      return `| \`${prefix}${name}\` | ${linked(describeShape(type[0]))} | ${meaning} |`;
    },
  );
  return ['| Name | Is | Meaning |', '|-|-|-|', ...rows].join('\n');
}

export function regions() {
  const { POST, TAG, AUTHOR, TIER, NEWSLETTER, PAGINATION, SOCIAL_ACCOUNT, RECOMMENDATION } =
    resources;
  const { SITE, MENU_ITEM } = globals;
  const records = {
    POST,
    TAG,
    AUTHOR,
    TIER,
    NEWSLETTER,
    PAGINATION,
    SOCIAL_ACCOUNT,
    RECOMMENDATION,
    SITE,
    MENU_ITEM,
    MEMBER,
    SUBSCRIPTION,
    PLAN,
    NAVIGATION_ITEM,
  };
  const pages = { every: ON_EVERY_PAGE, ...PAGE_DATA };
  return Object.fromEntries([
    ['globals', table(globals.globalsOf({ custom: [], imageSizes: {} }), '@')],
    ...Object.entries(pages).map(([name, data]) => [`${name} page`, table(Object.entries(data))]),
    ...Object.entries(records).map(([name, { fields }]) => [name.toLowerCase(), table(fields)]),
    ...['navigation', 'cancel_link', 'recommendations'].map((name) => [
      `${name} partial`,
      table(PARTIAL_DATA.get(name).fields),
    ]),
  ]);
}
