import { defineHelper } from './runtime/helper';
import { injectedCode } from './head/injected-code';
import { safe } from './shared/markup';

export const ghostFoot = defineHelper({
  name: 'ghost_foot',
  summary:
    'Prints the footer code injection of the site, the post and the tag. Put it just before `</body>`.',
  dependsOn: 'page',
  run(call) {
    const tags = call.filtered('ghost_foot', injectedCode(call.page, 'codeinjection_foot'));
    return safe(tags?.join(' ').trim() ?? '');
  },
});
