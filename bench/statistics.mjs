export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Such as "4.2 (3.9-4.6)". */
export function withRange(values) {
  const rounded = (value) => Number(value.toFixed(value < 2 ? 2 : value < 100 ? 1 : 0));
  const [least, most] = [Math.min(...values), Math.max(...values)].map(rounded);
  return `${rounded(median(values))} (${least}-${most})`;
}

export const mapValues = (row, change) =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, change(value, name)]));

/** Each round is a table of numbers, by row and column. */
export function printMedians(rounds) {
  console.table(
    mapValues(rounds[0], (cells, row) =>
      mapValues(cells, (_, column) => withRange(rounds.map((round) => round[row][column]))),
    ),
  );
}
