const MAX_NAME_LENGTH = 100;

/** The known name that a mistyped one most likely meant, if any is close. */
export function nearestName(
  typed: string,
  known: Iterable<string>,
  maxEdits = Math.max(1, Math.floor(typed.length / 3)),
): string | undefined {
  if (typed.length > MAX_NAME_LENGTH) return undefined;
  let best: string | undefined;
  let bestDistance = maxEdits + 1;
  for (const name of known) {
    const movedToFolder = name.endsWith(`/${typed}`) || typed.endsWith(`/${name}`);
    if (!movedToFolder && Math.abs(name.length - typed.length) >= bestDistance) continue;
    const distance = movedToFolder ? 1 : editDistance(typed.toLowerCase(), name.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best;
}

export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  const name = nearestName(typed, known);
  return name === undefined ? undefined : `Did you mean "${name}"?`;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, index) => index)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1),
        swapped ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(from.length, to.length);
}
