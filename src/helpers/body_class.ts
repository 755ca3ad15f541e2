import { bodyClassesOf } from '../context/classes';
import { defineHelper } from './kit/helper';
import { escape, safe } from './kit/markup';

/** `<body class="{{body_class}}">` */
export const bodyClass = defineHelper('body_class', ({ scope, page }) => {
  const classes = bodyClassesOf(page.contexts, scope, page.site.bodyClasses);
  return safe(escape(classes.map(({ name }) => name).join(' ')));
});
