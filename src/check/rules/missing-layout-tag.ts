import { lacksLayout } from '../page-parts';
import { defineRule } from '../rule';

export const missingLayoutTag = defineRule({
  code: 'missing-layout-tag',
  severity: 'warning',
  description:
    'A template is not a whole page, and does not start with `{{!< default}}` as the others do.',
  checkTheme: ({ analysis }) =>
    [
      ...new Set(
        analysis.pages
          .filter((page) => lacksLayout(page, analysis))
          .map(({ template }) => template),
      ),
    ].map((template) => {
      const edits = [{ file: template.file, start: 0, end: 0, text: '{{!< default}}\n' }];
      return {
        message: 'This template has no layout, so its pages have no head, styles or menu.',
        hint: 'Start it with {{!< default}}.',
        repair: { title: 'Add {{!< default}}', edits },
        file: template.file,
        line: 1,
      };
    }),
});
