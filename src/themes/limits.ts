import { messageOf, type Place, PlanchetteError } from '../diagnostics/diagnostic';

/** Each is far above what a real theme needs. */
export const PAGE_LIMITS = {
  partialDepth: 100,
  layoutDepth: 20,
  queryDepth: 10,
  queries: 10_000,
  /** Helper calls, loop iterations and partials. */
  steps: 2_000_000,
  characters: 32_000_000,
};

/** Of blocks and subexpressions in one template. Handlebars compiles them by recursion. */
export const MAX_NESTING = 200;

const MULTIPLYING = 'Look for loops or partials that multiply each other.';

/** Ends the page. Unlike other errors, `{{#get}}` does not turn it into its `{{else}}`. */
export class PageAbort extends PlanchetteError {}

export class LimitError extends PageAbort {
  constructor(message: string, hint: string, place: Place) {
    super({ code: 'page-limit', message, hint, ...place });
  }
}

/** Names the limit, if the error is that JavaScript has run out of stack or of room in a string. */
export function exhaustion(error: unknown, place: Place): LimitError | undefined {
  const message = messageOf(error);
  if (message === 'Invalid string length') return tooLong(place);
  if (message !== 'Maximum call stack size exceeded') return undefined;
  return new LimitError(
    "This page's blocks and partials together are nested deeper than the call stack allows.",
    'Look for a partial that includes itself from deep inside blocks.',
    place,
  );
}

function tooLong(place: Place): LimitError {
  const message = `This page is longer than ${PAGE_LIMITS.characters} characters.`;
  return new LimitError(message, MULTIPLYING, place);
}

/** What one page has used of its limits. */
export class PageBudget {
  partialDepth = 0;
  queryDepth = 0;
  queries = 0;
  private steps = 0;

  /** Counts one step and its output. True while the page is within its limits. */
  allows(output: unknown): boolean {
    return (
      ++this.steps <= PAGE_LIMITS.steps &&
      (typeof output !== 'string' || output.length <= PAGE_LIMITS.characters)
    );
  }

  exceeded(place: Place): LimitError {
    if (this.steps <= PAGE_LIMITS.steps) return tooLong(place);
    const message = `This page takes more than ${PAGE_LIMITS.steps} steps to render.`;
    return new LimitError(message, MULTIPLYING, place);
  }
}
