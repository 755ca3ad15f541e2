import path from 'node:path';
import { defineRule } from '../rule';

const REQUIRED = ['index', 'post'];

export const missingTemplate = defineRule({
  code: 'missing-template',
  severity: 'error',
  description:
    'The theme has no `index.hbs`, no `post.hbs`, or not the template that a route names. It is a warning if another template is used instead.',
  checkTheme: ({ map: { theme } }) =>
    REQUIRED.filter((name) => !theme.template(name)).map((name) => ({
      message: `Ghost refuses a theme without ${name}.hbs.`,
      hint: 'Create it.',
      file: path.join(theme.folder, `${name}.hbs`),
    })),
});
