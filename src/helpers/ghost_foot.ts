import { defineHelper } from './kit/helper';
import { injectedCode } from './kit/injected-code';
import { safe } from './kit/markup';

/** `{{ghost_foot}}` */
export const ghostFoot = defineHelper('ghost_foot', (call) => {
  const tags = call.filtered('ghost_foot', injectedCode(call.page, 'codeinjection_foot'));
  return safe(tags?.join(' ').trim() ?? '');
});
