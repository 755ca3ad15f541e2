import { didYouMean } from '../../diagnostics/nearest';
import type { Template } from '../../themes/template';
import { defineRule } from '../rule';
import { calls, textOf } from '../tags';

export const unreadBlock = defineRule({
  code: 'unread-block',
  severity: 'warning',
  description: 'A `contentFor` has no `block` on the pages that use it.',
  checkRendered: ({ map }, { fileSets }) => {
    const blockNamesIn = (files?: Iterable<Template>): (string | undefined)[] =>
      map.all(files).flatMap(([, tag]) => (calls(tag, 'block') ? [textOf(tag.args[0])] : []));
    const anywhere = blockNamesIn();
    const onPagesWith = new Map<Template, (string | undefined)[]>();
    for (const files of fileSets.values()) {
      const names = blockNamesIn(map.withPartials(files));
      for (const file of files) onPagesWith.set(file, [...(onPagesWith.get(file) ?? []), ...names]);
    }
    return map.all(map.reachable).flatMap(([file, tag]) => {
      const name = calls(tag, 'contentFor') && textOf(tag.args[0]);
      const available = onPagesWith.get(file) ?? anywhere;
      // A block whose name is computed may be any.
      if (!name || available.includes(name) || available.includes(undefined)) return [];
      const known = available.filter((each) => each !== undefined);
      const message = `No {{{block "${name}"}}} ${anywhere.includes(name) ? 'on these pages ' : ''}prints this.`;
      const hint = didYouMean(name, known) ?? `Add {{{block "${name}"}}} to the layout.`;
      return { message, hint, ...tag.place() };
    });
  },
});
