import { escapeRegExp } from '../util/escape';

export type PermalinkValues = Readonly<Record<string, string>>;

const TOKEN = /\{(\w+)\}/g;

/** A pattern such as `/{year}/{slug}/`, filled in one direction and matched in the other. */
export class Permalink {
  private readonly tokens: readonly string[];
  private readonly pattern: RegExp;

  constructor(private readonly template: string) {
    this.tokens = Array.from(template.matchAll(TOKEN), ([, name = '']) => name);
    this.pattern = new RegExp(`^${template.split('/').map(segmentPattern).join('/')}$`, 'i');
  }

  /** Ghost prints "undefined" for a token that it does not know. */
  fill(valueOf: (token: string) => string | undefined): string {
    return this.template.replace(TOKEN, (_, name: string) => String(valueOf(name)));
  }

  match(path: string): PermalinkValues | undefined {
    const values = this.pattern.exec(path)?.slice(1);
    return values && Object.fromEntries(this.tokens.map((name, at) => [name, values[at] ?? '']));
  }
}

/**
 * A token stops at the first character of the text that follows it, unless it is the last of its
 * segment. So `{year}-{slug}` leaves the hyphens to the slug, and no path causes backtracking.
 */
function segmentPattern(segment: string): string {
  const pieces = segment.split(TOKEN);
  return pieces
    .map((piece, at) => {
      if (at % 2 === 0) return escapeRegExp(piece);
      if (at === pieces.length - 2) return '([^/]+)';
      const stop = pieces[at + 1]?.[0];
      return stop ? `([^/${escapeRegExp(stop)}]+)` : `([^/]{${fixedWidth(piece)}})`;
    })
    .join('');
}

function fixedWidth(token: string): number {
  return token === 'year' ? 4 : token === 'id' ? 24 : 2;
}
