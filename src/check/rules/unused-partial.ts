import { defineRule } from '../rule';

export const unusedPartial = defineRule({
  code: 'unused-partial',
  severity: 'warning',
  description:
    'No template includes the partial. It is a note if one does, but no page reached it.',
  checkRendered: ({ map }, { usedFiles }) =>
    [...map.theme.files.values()].flatMap((partial) => {
      if (usedFiles.has(partial) || !partial.name.startsWith('partials/')) return [];
      const callers = map.callersOf(partial).filter(([caller]) => caller !== partial);
      // If its callers are unused too, only they are reported.
      if (callers.length > 0 && !callers.some(([caller]) => usedFiles.has(caller))) return [];
      const { file } = partial;
      if (!map.reachable.has(partial)) {
        return {
          message: 'No template includes this partial.',
          hint: 'Include it, or remove it.',
          file,
        };
      }
      const hint = 'To check it, add content that does.';
      return { severity: 'info', message: 'No page reached this partial.', hint, file };
    }),
});
