import path from 'node:path';
import { type Fields, fieldsOf } from '../../util/values';
import { defineRule } from '../rule';

type Fault = readonly [keys: readonly string[], message: string, hint: string];

const NUMBER = String.raw`(0|[1-9]\d*)`;
const LABELS = String.raw`[\dA-Za-z-]+(\.[\dA-Za-z-]+)*`;
const VERSION = new RegExp(`^v?${NUMBER}\\.${NUMBER}\\.${NUMBER}(-${LABELS})?(\\+${LABELS})?$`);
const EMAIL = /^[^\s@<>(),;:]+@([\p{L}\d-]+\.)+(\p{L}{2,}|xn--[\w-]+)$/u;
const AUTHOR = '"author": { "email": "you@example.com" }';

export const badPackage = defineRule({
  code: 'bad-package',
  severity: 'warning',
  description:
    '`package.json` is missing, or Ghost lists its `name`, `version`, `author.email` or `posts_per_page` as an error at upload.',
  checkTheme: ({ map: { theme } }) => {
    const { manifest, placeOf } = theme.config;
    if (!manifest) {
      const hint = `Create it with "name": "my-theme", "version": "1.0.0" and ${AUTHOR}.`;
      const file = path.join(theme.folder, 'package.json');
      return [{ message: 'The theme has no package.json.', hint, file }];
    }
    return [nameFault, versionFault, emailFault, pageSizeFault]
      .map((find) => find(manifest))
      .filter((fault) => fault !== undefined)
      .map(([keys, message, hint]) => ({ message, hint, ...placeOf(keys) }));
  },
});

function nameFault({ name }: Fields): Fault | undefined {
  if (!name) return [['name'], 'The theme has no "name".', 'Add "name": "my-theme".'];
  const plain =
    String(name)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'my-theme';
  if (name === plain) return undefined;
  const message = `The name ${JSON.stringify(name)} is not lower-case words with hyphens between them.`;
  return [['name'], message, `Use "${plain}".`];
}

function versionFault({ version }: Fields): Fault | undefined {
  if (!version) return [['version'], 'The theme has no "version".', 'Add "version": "1.0.0".'];
  if (typeof version === 'string' && VERSION.test(version.trim())) return undefined;
  const message = `The version ${JSON.stringify(version)} is not a semantic version.`;
  return [['version'], message, 'Write three numbers, such as "1.0.0" or "1.0.0-beta.1".'];
}

function emailFault({ author }: Fields): Fault | undefined {
  const { email } = fieldsOf(author);
  const keys = ['author', 'email'];
  if (!email) return [keys, 'The theme has no "author" with an "email".', `Write ${AUTHOR}.`];
  if (typeof email === 'string' && EMAIL.test(email)) return undefined;
  return [keys, `${JSON.stringify(email)} is not an email address.`, `Write ${AUTHOR}.`];
}

/** A value that gives no number at all is a `bad-theme-config`. */
function pageSizeFault({ config }: Fields): Fault | undefined {
  const { posts_per_page: given } = fieldsOf(config);
  const count = typeof given === 'string' ? Number.parseInt(given, 10) : 0;
  if (!(count > 0)) return undefined;
  const message = '"posts_per_page" is text, and Ghost asks for a number.';
  return [['config', 'posts_per_page'], message, `Write ${count}, with no quotes.`];
}
