import { defineHelper } from './runtime/helper';
import { injectedCode } from './head/injected-code';
import { safe } from './shared/markup';

/** `{{ghost_foot}}` */
export const ghostFoot = defineHelper('ghost_foot', (call) => {
  const tags = call.filtered('ghost_foot', injectedCode(call.page, 'codeinjection_foot'));
  return safe(tags?.join(' ').trim() ?? '');
});
