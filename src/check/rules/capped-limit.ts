import { literalOf } from '../../analysis/syntax';
import { cappedLimit } from '../../api/pipeline';
import { changeTo } from '../repair';
import { defineRule } from '../rule';
import { calls } from '../tags';

export const cappedLimitRule = defineRule({
  code: 'capped-limit',
  severity: 'warning',
  description: '`{{#get}}` has `limit="all"` or a limit above 100, and Ghost gives at most 100.',
  checkTags: () => (tag, file) => {
    const node = calls(tag, 'get') ? tag.hash.get('limit') : undefined;
    const limit = String(literalOf(node));
    const most = cappedLimit(limit);
    if (!node || !/^(all|\d+)$/.test(limit) || most === limit) return undefined;
    return {
      message: `With limit="${limit}", Ghost gives at most ${most} and leaves out the rest.`,
      hint: `Write limit="${most}". For more, add a query with page="2", or use a channel in routes.yaml.`,
      repair: changeTo(file, node.loc, `"${most}"`),
      ...file.placeOf(node.loc),
    };
  },
});
