import { bodyClassesOf } from '../context/classes';
import { defineHelper } from './runtime/helper';
import { escape, safe } from './shared/markup';

export const bodyClass = defineHelper({
  name: 'body_class',
  summary: 'Prints the classes that describe the page, for the `<body>` element.',
  dependsOn: 'page',
  run(call) {
    const { scope, page } = call;
    const classes = bodyClassesOf(page.contexts, scope, page.site.bodyClasses);
    const names = call.filtered(
      'body_class',
      classes.map(({ name }) => name),
    );
    if (page.plugins) page.plugins.bodyClasses ??= names;
    return safe(escape(names?.join(' ')));
  },
});
