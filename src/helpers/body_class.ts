import { bodyClassesOf } from '../context/classes';
import { defineHelper } from './runtime/helper';
import { escape, safe } from './shared/markup';

/** `<body class="{{body_class}}">` */
export const bodyClass = defineHelper('body_class', (call) => {
  const { scope, page } = call;
  const classes = bodyClassesOf(page.contexts, scope, page.site.bodyClasses);
  const names = call.filtered(
    'body_class',
    classes.map(({ name }) => name),
  );
  if (page.plugins) page.plugins.bodyClasses ??= names;
  return safe(escape(names?.join(' ')));
});
