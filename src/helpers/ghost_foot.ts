import { defineHelper } from './kit/helper';
import { injectedCode } from './kit/injected-code';
import { safe } from './kit/markup';

/** `{{ghost_foot}}` */
export const ghostFoot = defineHelper('ghost_foot', ({ page }) =>
  safe(injectedCode(page, 'codeinjection_foot').join(' ').trim()),
);
