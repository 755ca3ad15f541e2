import Handlebars from 'handlebars';

const { SafeString } = Handlebars;

export type Safe = Handlebars.SafeString;

/** Markup that Handlebars prints as it is. */
export function safe(markup: string | number | boolean): Safe {
  return new SafeString(markup as string);
}

export function isSafe(value: unknown): value is Safe {
  return value instanceof SafeString;
}

/** The value inside a safe string, or any other value as it is. */
export function unwrapped(value: unknown): unknown {
  return isSafe(value) ? (value as unknown as { string: unknown }).string : value;
}

export const escape = Handlebars.escapeExpression as (value: unknown) => string;

/** Where Ghost prints a value raw: the same bytes, unless a quote would end the attribute. */
export function attribute(value: unknown): string {
  return String(value).replaceAll('"', '&quot;');
}

export function dataAttributes(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([name, value]) => `data-${name}="${attribute(value)}"`)
    .join(' ');
}
