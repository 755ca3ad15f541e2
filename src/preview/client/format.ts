export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const duration = (ms: number): string => `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
