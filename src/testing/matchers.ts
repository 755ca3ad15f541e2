import { didYouMean } from '../diagnostics/nearest';
import { formatDiagnostic } from '../diagnostics/format';
import type { RenderResult } from '../render/response';
import { asRenderResult, classesIn, summarize } from './summary';

/** One name, several with spaces between, or a list. */
type Names = string | readonly string[];

/** What `expect(page)` gains from `expect.extend(matchers)`. */
export interface PlanchetteMatchers<Result = void> {
  /** Exactly these contexts, in any order. An error page has `[]`. */
  toHaveContexts(...contexts: Names[]): Result;
  /** With or without `.hbs`. */
  toUseTemplate(template: string): Result;
  /** `<body>` has all of these classes; after `.not`, none of them. */
  toHaveBodyClass(...classes: Names[]): Result;
  /** One element with `{{post_class}}` has all of these classes; after `.not`, none has any. */
  toHavePostClass(...classes: Names[]): Result;
}

interface MatcherResult {
  pass: boolean;
  message: () => string;
}

type Matcher = (received: unknown, ...expected: Names[]) => MatcherResult;

/** For `expect.extend` of Jest, Vitest or Playwright. */
export const matchers: Record<keyof PlanchetteMatchers, Matcher> = {
  toHaveContexts(received, ...expected) {
    const page = asRenderResult(received);
    const wanted = namesOf(expected);
    const pass = wanted.join() === [...page.contexts].sort().join();
    const found = [`Its contexts: ${quoteAll(page.contexts)}`];
    return matcherResult(pass, page, `have exactly the contexts ${quoteAll(wanted)}`, found);
  },

  toUseTemplate(received, expected) {
    const page = asRenderResult(received);
    if (typeof expected !== 'string') throw new TypeError("toUseTemplate needs a template's name.");
    const wanted = expected.replace(/\.hbs$/, '');
    const { template, candidates } = page;
    const rank = candidates.indexOf(wanted);
    const isMissing = template !== null && rank >= 0 && rank < candidates.indexOf(template);
    return matcherResult(template === wanted, page, `use ${wanted}.hbs`, [
      `It uses: ${template === null ? 'no template of the theme' : `${template}.hbs`}`,
      `Candidates, most specific first: ${quoteAll(candidates)}`,
      isMissing ? `The theme has no ${wanted}.hbs.` : undefined,
    ]);
  },

  toHaveBodyClass(this: unknown, received, ...expected) {
    const page = asRenderResult(received);
    const wanted = classesOf(expected);
    const { bodyClasses } = summarize(page);
    const missing = wanted.find((name) => !bodyClasses.includes(name));
    const isOutsideBodyTag = missing && page.bodyClasses.includes(missing);
    return matcherResult(
      hasClasses(this, wanted, [bodyClasses]),
      page,
      `have on <body> ${quoteAll(wanted)}`,
      [
        `Its body classes: ${quoteAll(bodyClasses)}`,
        isOutsideBodyTag
          ? `{{body_class}} would give "${missing}": is it in the <body> tag?`
          : missing && didYouMean(missing, bodyClasses),
      ],
    );
  },

  toHavePostClass(this: unknown, received, ...expected) {
    const page = asRenderResult(received);
    const wanted = classesOf(expected);
    const posts = summarize(page).postClasses.map((list) => classesIn(list));
    const found = posts.map((classes) => `A post has: ${quoteAll(classes)}`);
    if (posts.length === 0) found.push('No element has {{post_class}} in its class.');
    return matcherResult(
      hasClasses(this, wanted, posts),
      page,
      `have a post with ${quoteAll(wanted)}`,
      found,
    );
  },
};

/** The runner negates the result after `.not`, which must fail on any one of the classes. */
function hasClasses(runner: unknown, wanted: string[], elements: string[][]): boolean {
  const { isNot } = Object(runner) as { isNot?: boolean };
  return elements.some((classes) =>
    wanted[isNot ? 'some' : 'every']((name) => classes.includes(name)),
  );
}

function matcherResult(
  pass: boolean,
  { status, headers, diagnostics }: RenderResult,
  expectation: string,
  found: (string | undefined)[],
): MatcherResult {
  const message = (): string =>
    [
      `Expected the page ${pass ? 'not ' : ''}to ${expectation}.`,
      ...found,
      status !== 200 &&
        `Its status: ${status}${headers.location ? `, to ${headers.location}` : ''}`,
      ...diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic),
    ]
      .filter(Boolean)
      .join('\n');
  return { pass, message };
}

function namesOf(expected: readonly Names[]): string[] {
  const names: unknown[] = expected.flat();
  if (names.every((name) => typeof name === 'string')) return classesIn(names.join(' '));
  throw new TypeError('Give each name as text.');
}

function classesOf(expected: readonly Names[]): string[] {
  const names = namesOf(expected).map((name) => name.replace(/^\./, ''));
  if (names.length === 0) throw new TypeError('Name at least one class.');
  return names;
}

function quoteAll(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ') || '(none)';
}
