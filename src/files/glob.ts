const WILDCARDS = new Map([
  ['**/', '(?:.*/)?'],
  ['**', '.*'],
  ['*', '[^/]*'],
  ['?', '[^/]'],
]);

/** `*` and `?` stay within one part of a path, `**` crosses parts, and `{a,b}` is either. */
export function globPattern(glob: string): RegExp {
  return new RegExp(`^${sourceOf(glob)}$`, 's');
}

function sourceOf(glob: string): string {
  return glob.replace(/\{([^{}]*)\}|\*{2,}\/?|[^\w/]/g, (token, choices?: string) => {
    if (choices !== undefined) return `(?:${choices.split(',').map(sourceOf).join('|')})`;
    return WILDCARDS.get(token.replace(/\*{3,}/, '**')) ?? `\\${token}`;
  });
}
