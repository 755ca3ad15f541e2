import { emailTemplate } from '../../context/email-template';
import { defineRule } from '../rule';

export const emailIgnored = defineRule({
  code: 'email-ignored',
  severity: 'info',
  description: 'The theme has `email.hbs`, which only Planchette uses.',
  checkTheme: ({ site: { parts } }) => {
    const template = emailTemplate(parts.theme, parts.routes.config);
    if (!template) return [];
    const message = 'Ghost ignores email.hbs, and sends newsletters in its own design.';
    const hint = 'To make emails with it, use: planchette email';
    return [{ message, hint, file: template.file }];
  },
});
