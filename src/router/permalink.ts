export type PermalinkValues = Readonly<Record<string, string>>;

interface Token {
  readonly name: string;
  /** The text up to the next. */
  readonly after: string;
}

const TOKEN = /\{(\w+)\}/g;

/** A pattern such as `/{year}/{slug}/`, filled in one direction and matched in the other. */
export class Permalink {
  private readonly start: string;
  private readonly tokens: readonly Token[];
  private readonly pattern: RegExp;

  constructor(template: string) {
    const pieces = template.split(TOKEN);
    this.start = pieces[0] ?? '';
    this.tokens = pieces.flatMap((name, at) =>
      at % 2 ? { name, after: pieces[at + 1] ?? '' } : [],
    );
    this.pattern = new RegExp(`^${template.split('/').map(segmentPattern).join('/')}$`, 'i');
  }

  /** Ghost prints "undefined" for a token that it does not know. */
  fill(valueOf: (token: string) => string | undefined): string {
    let path = this.start;
    for (let at = 0; at < this.tokens.length; at++) {
      const { name, after } = this.tokens[at] as Token;
      path += valueOf(name) + after;
    }
    return path;
  }

  match(path: string): PermalinkValues | undefined {
    const found = this.pattern.exec(path);
    if (!found) return undefined;
    const values: Record<string, string> = {};
    for (let at = 0; at < this.tokens.length; at++) {
      values[(this.tokens[at] as Token).name] = found[at + 1] ?? '';
    }
    return values;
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
      if (at % 2 === 0) return escapePattern(piece);
      if (at === pieces.length - 2) return '([^/]+)';
      const stop = pieces[at + 1]?.[0];
      return stop ? `([^/${escapePattern(stop)}]+)` : `([^/]{${fixedWidth(piece)}})`;
    })
    .join('');
}

function fixedWidth(token: string): number {
  return token === 'year' ? 4 : token === 'id' ? 24 : 2;
}

function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');
}
