import type { Template } from '../../themes/template';
import { renameHelper } from '../renames';
import { defineRule, type RuleProblem } from '../rule';
import { calls, isBare, pathsOf, type Tag } from '../tags';
import type { ThemeMap } from '../theme-map';
import { flaggedByGhost } from './flagged-by-ghost';
import { removedData } from './removed-data';
import { unknownField } from './unknown-field';
import { unknownHelper } from './unknown-helper';

const GONE_WITH_AMP = 'Remove it: Ghost no longer serves AMP pages.';
const SIGN_UP = 'Use a form with data-members-form, and an input with data-members-email.';

const HELPERS = new Map([
  ['pageUrl', 'Use {{page_url}}.'],
  ['image', 'Use {{img_url feature_image}}, or profile_image for an author.'],
  ['cover', 'Use {{img_url cover_image}}.'],
  ['lang', 'Use {{@site.locale}}.'],
  ['products', 'Use {{tiers}}.'],
  ['subscribe_form', SIGN_UP],
  ['input_email', SIGN_UP],
  ['amp_content', GONE_WITH_AMP],
  ['amp_components', GONE_WITH_AMP],
  ['amp_ghost_head', GONE_WITH_AMP],
  ['amp_style', GONE_WITH_AMP],
  ['amp_analytics', GONE_WITH_AMP],
]);

export const removedHelper = defineRule({
  code: 'removed-helper',
  severity: 'error',
  description:
    'A helper that Ghost has removed: `{{author}}` on a post, `pageUrl`, `image`, `cover`, `lang` or `products`. The AMP and subscriber helpers are warnings unless a page fails.',
  supersedes: [flaggedByGhost, removedData, unknownHelper, unknownField],
  checkTags:
    ({ site, map }) =>
    (tag, file) => {
      const { kind, name = '' } = tag;
      const hint = calls(tag, name) && HELPERS.get(name);
      if (!hint || site.renderer.helperNames.includes(name)) return authorHelper(map, file, tag);
      if (isBare(tag) && (kind === 'block' || map.isOwnName(file, tag))) return undefined;
      // Old themes keep these where no page goes. One that a page does reach is an error.
      const severity = hint === GONE_WITH_AMP || hint === SIGN_UP ? 'warning' : 'error';
      const repair = renameHelper(map, file, tag);
      return { severity, message: `Ghost has removed {{${name}}}.`, hint, repair };
    },
});

function authorHelper(map: ThemeMap, file: Template, tag: Tag): RuleProblem | undefined {
  const isAuthor =
    tag.kind === 'inline' && tag.name === 'author' && pathsOf(tag).includes('author');
  if (!isAuthor || !map.readsFromPost(file, tag, 'author')) return undefined;
  const repair = renameHelper(map, file, tag);
  return { message: 'Ghost has removed {{author}}.', hint: 'Use {{authors}}.', repair };
}
