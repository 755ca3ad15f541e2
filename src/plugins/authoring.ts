import type { Plugin, SafeText } from './types';

/** Gives a plugin its types. It changes nothing. */
export function definePlugin<const Own extends Plugin>(plugin: Own & Plugin): Own {
  return plugin;
}

/** Marks a helper's result as markup, to be printed as it is. */
export function safe(markup: string | SafeText): SafeText & string {
  const text = String(markup);
  return Object.defineProperty(Object(text), 'toHTML', { value: () => text }) as SafeText & string;
}
