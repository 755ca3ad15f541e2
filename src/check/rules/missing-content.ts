import { mayPrint } from '../page-parts';
import { defineRule } from '../rule';

export const missingContent = defineRule({
  code: 'missing-content',
  severity: 'warning',
  description:
    '`post.hbs` or `page.hbs` never prints `{{content}}`. A note for a `custom-` template, which may be meant to show something else.',
  checkTheme: ({ analysis }) => {
    const lacking = analysis.pages.filter(
      ({ type, files }) =>
        (type === 'post' || type === 'page') && !mayPrint(files, 'content', '.html'),
    );
    return [...new Set(lacking.map(({ template }) => template))]
      .filter(({ name }) => !/^(post|page)-/.test(name))
      .map(({ name, file }) => ({
        message: 'This template never prints the text of its post or page.',
        hint: 'Put {{content}} inside {{#post}}.',
        severity: name.startsWith('custom-') ? 'info' : 'warning',
        file,
        line: 1,
      }));
  },
});
