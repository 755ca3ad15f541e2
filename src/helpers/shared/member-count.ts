const STEPS = [
  [50, 1],
  [100, 10],
  [1_000, 50],
  [10_000, 100],
  [100_000, 1_000],
  [1_000_000, 10_000],
  [Infinity, 100_000],
] as const;

/** Rounds down as Ghost does: 48, 1,200+, 250k+. */
export function roundedCount(given: unknown): string {
  const count = Number(given) || 0;
  const step = STEPS.find(([max]) => count <= max)?.[1] ?? 1;
  const rounded = count - (count % step);
  if (step === 1) return String(count);
  if (step < 10_000) return `${rounded.toLocaleString('en')}+`;
  return rounded < 1e6 ? `${rounded / 1e3}k+` : `${rounded / 1e6}m+`;
}
