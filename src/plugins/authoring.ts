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

// Extending String makes V8 look up every string method in the process the slow way, until the
// prototype is next enumerated.
for (const name in String.prototype) void name;

/** Marks a helper's result as markup, to be printed as it is. */
export function safe(markup: string | SafeText): SafeText & string {
  return new Markup(markup) as SafeText & string;
}
