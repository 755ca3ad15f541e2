import { bodyClassesOf } from '../context/classes';
import { defineHelper } from './kit/helper';
import { escape, safe } from './kit/markup';

/** `<body class="{{body_class}}">` */
export const bodyClass = defineHelper('body_class', (call) => {
  const { scope, page } = call;
  const { data } = page;
  const seesPageData =
    scope.post === data.post &&
    scope.page === data.page &&
    scope.tag === data.tag &&
    scope.author === data.author;
  if (seesPageData && !page.plugins) return safe(escape(page.bodyClasses.join(' ')));
  const names = call.filtered(
    'body_class',
    bodyClassesOf(page.contexts, scope, page.site.bodyClasses),
  );
  if (page.plugins) page.plugins.bodyClasses ??= names;
  return safe(escape(names?.join(' ')));
});
