import { type Diagnostic, messageOf, type Report } from '../../diagnostics/diagnostic';
import {
  reportCaptureInHost,
  reportSlowPatterns,
  reportTimeout,
  reportUnmatchable,
} from './warnings';
import { createFinder } from './finder';
import { reportLoops } from './loops';
import { compilePattern, type Pattern } from './pattern';
import { readRules } from './read';
import { locationOf, parseTarget, type Target } from './target';
import { createTimeLimit } from './time-limit';
import type { RedirectRule, Redirects } from './types';

export type { RedirectMatch, RedirectRule, Redirects } from './types';

interface CompiledRule extends Pattern {
  readonly rule: RedirectRule;
  readonly target: Target;
}

/** `subdirectory` is empty, or such as `/blog`. Throws on a file that Ghost cannot read. */
export function loadRedirects(file: string | undefined, subdirectory: string): Redirects {
  if (file === undefined) return { rules: [], diagnostics: [], match: () => undefined };

  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const compiled = readRules(file, report).flatMap((rule) => compile(rule, subdirectory, report));
  const rules = compiled.map(({ rule }) => rule);
  if (rules.length === 0) return { file, rules, diagnostics, match: () => undefined };

  const withinTime = createTimeLimit();
  const find = createFinder(compiled, withinTime);
  const match: Redirects['match'] = (pathname, search, warn) => {
    const path = pathBelow(subdirectory, pathname);
    const found =
      path === undefined ? undefined : find(path, (slow) => warn && reportTimeout(slow.rule, warn));
    if (path === undefined || !found) return undefined;
    const { rule, target, expression } = found;
    const location = locationOf(target, expression, { path, search, subdirectory });
    return { status: rule.permanent ? 301 : 302, location, rule };
  };

  for (const { rule, target } of compiled) {
    reportUnmatchable(rule, report);
    reportCaptureInHost(rule, target, report);
  }
  reportSlowPatterns(compiled, withinTime, report);
  reportLoops(compiled, match, subdirectory, report);
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { file, rules, diagnostics, match };
}

function compile(rule: RedirectRule, subdirectory: string, report: Report): CompiledRule[] {
  try {
    const pattern = compilePattern(rule.from);
    return [{ ...pattern, rule, target: parseTarget(rule.to, subdirectory) }];
  } catch (error) {
    const cause = messageOf(error).split(': ').at(-1)?.toLowerCase();
    report({
      code: 'bad-redirect',
      severity: 'error',
      message: `This rule is skipped: ${rule.from} is not a regular expression (${cause}).`,
      hint: 'Write .* for any text, and a backslash before a ( [ * + or ? that is in the address.',
      ...rule.place,
    });
    return [];
  }
}

function pathBelow(subdirectory: string, pathname: string): string | undefined {
  const path = pathname.slice(subdirectory.length) || '/';
  const start = pathname.slice(0, subdirectory.length);
  const isBelow = path.startsWith('/') && start.toLowerCase() === subdirectory.toLowerCase();
  return isBelow ? path : undefined;
}
