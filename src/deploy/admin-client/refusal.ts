import path from 'node:path';
import { type Diagnostic, PlanchetteError } from '../../diagnostics/diagnostic';
import { isInside } from '../../files/folder';
import { lazyPackage } from '../../util/lazy-package';
import { type Fields, fieldsOf, firstText, recordsOf } from '../../util/values';

const entities = lazyPackage<typeof import('entities')>('entities');

const TOKEN = /eyJ[\w-]+\.[\w-]+(\.[\w-]*)?/g;
const MAX_TEXT_LENGTH = 600;

/** Ghost understood a request and declined it, so nothing has changed. */
export class Refusal extends PlanchetteError {
  /** What Ghost's own checks found in a theme. */
  readonly findings: unknown;

  constructor({ message, context, details }: Fields) {
    const about = typeof context === 'object' && context ? JSON.stringify(context) : context;
    const said = [message, about].map(plainText).filter(Boolean).join(' ');
    super({ code: 'ghost-refused', message: `Ghost refused this: ${said}` });
    this.findings = fieldsOf(details).errors;
  }
}

/** A server's words as one line that holds no token and cannot steer a terminal. */
export function plainText(value: unknown): string {
  return (firstText(value) ?? '')
    .replace(TOKEN, '[token]')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(new RegExp(`^(.{${MAX_TEXT_LENGTH},}?) .*`), '$1…');
}

/** One diagnostic for each file that each of Ghost's findings names. Only a fatal one is an error. */
export function themeFindings(findings: unknown, themeFolder: string): Diagnostic[] {
  return recordsOf(findings).flatMap(({ fatal, rule, details, code, failures }) => {
    const places = recordsOf(failures);
    return (places.length > 0 ? places : [{}]).map(({ ref, message }: Fields) => {
      const file = path.join(themeFolder, plainText(ref));
      return {
        code: 'ghost-finding',
        severity: fatal ? 'error' : 'warning',
        message: `${fromHtml(rule).replace(/\.$/, '')} (Ghost's ${plainText(code)}).`,
        hint: plainText(message) || fromHtml(firstText(details)?.split(/<br/i)[0]),
        file: isInside(themeFolder, file) ? file : themeFolder,
      };
    });
  });
}

function fromHtml(value: unknown): string {
  const text = (firstText(value) ?? '').replace(/<\/?(code|a|br|strong|em|b|i)\b[^>]*>/gi, '');
  return plainText(entities().decodeHTML(text));
}
