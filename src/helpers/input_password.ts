import { defineHelper } from './runtime/helper';
import { attribute, safe } from './shared/markup';

export const inputPassword = defineHelper({
  name: 'input_password',
  summary: 'Prints the password field for `private.hbs`.',
  options: {
    class: { summary: 'The class of the field.', default: 'private-login-password' },
    placeholder: { summary: 'The text to show while it is empty.' },
    'data-1p-ignore': {
      summary: 'With any value, adds the attribute that makes 1Password skip the field.',
    },
  },
  dependsOn: 'page',
  run({ hash }) {
    const attributes = [
      `class="${attribute(hash.class || 'private-login-password')}"`,
      'type="password" name="password" autofocus="autofocus"',
      hash.placeholder && `placeholder="${attribute(hash.placeholder)}"`,
      hash['data-1p-ignore'] && 'data-1p-ignore',
    ];
    return safe(`<input ${attributes.filter(Boolean).join(' ')} />`);
  },
});
