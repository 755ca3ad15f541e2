import type { PlanchetteMatchers } from './matchers';

export { matchers, type PlanchetteMatchers } from './matchers';
export { type PageSummary, summarize, type SummaryOptions } from './summary';

// Where @types/jest is installed this joins its declaration; elsewhere it declares nothing in use.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface Matchers<R> extends PlanchetteMatchers<R> {}
  }
}
