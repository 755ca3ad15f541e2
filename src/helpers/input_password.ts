import { defineHelper } from './runtime/helper';
import { attribute, safe } from './shared/markup';

/** `{{input_password class="field" placeholder="Password"}}`, for private.hbs. */
export const inputPassword = defineHelper('input_password', ({ hash }) => {
  const attributes = [
    `class="${attribute(hash.class || 'private-login-password')}"`,
    'type="password" name="password" autofocus="autofocus"',
    hash.placeholder && `placeholder="${attribute(hash.placeholder)}"`,
    hash['data-1p-ignore'] && 'data-1p-ignore',
  ];
  return safe(`<input ${attributes.filter(Boolean).join(' ')} />`);
});
