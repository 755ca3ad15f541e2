import type { Plugin, SafeText } from './types';

/** Gives a plugin its types. It changes nothing. */
export function definePlugin<const Own extends Plugin>(plugin: Own & Plugin): Own {
  return plugin;
}

class Markup extends String implements SafeText {
  toHTML(): string {
    return this.toString();
  }
}

/** Marks a helper's result as markup, to be printed as it is. */
export function safe(markup: string | SafeText): SafeText & string {
  return new Markup(markup) as SafeText & string;
}
