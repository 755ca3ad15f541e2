import type { Findings } from './findings';
import type { RenderedSite } from './rendered-site';
import type { CheckRule, RuleContext, RuleFinding, RuleProblem } from './rule';
import { RULES } from './rules/all';

/** Everything that can be found without rendering, in branches that no page takes too. */
export function runStaticRules(context: RuleContext): RuleFinding[] {
  const inTheme = RULES.flatMap((rule) =>
    (rule.checkTheme?.(context) ?? []).map((problem) => toDiagnostic(rule, problem)),
  );
  const { layoutErrors, localeErrors } = context.map;
  return [...layoutErrors, ...checkTags(context), ...inTheme, ...localeErrors];
}

export async function runRenderedRules(
  context: RuleContext,
  rendered: RenderedSite,
  findings: Findings,
): Promise<void> {
  for (const rule of RULES) {
    for (const { seenOn, ...problem } of (await rule.checkRendered?.(context, rendered)) ?? []) {
      if (seenOn) findings.addSeen(toDiagnostic(rule, problem), seenOn);
      else findings.add(toDiagnostic(rule, problem));
    }
  }
}

function checkTags(context: RuleContext): RuleFinding[] {
  const checks = RULES.flatMap((rule) =>
    rule.checkTags ? { rule, check: rule.checkTags(context) } : [],
  );
  return context.map.all().flatMap(([file, tag]) => {
    const found: { rule: CheckRule; problem: RuleProblem }[] = [];
    for (const { rule, check } of checks) {
      const problems = check(tag, file);
      if (problems) found.push(...[problems].flat().map((problem) => ({ rule, problem })));
    }
    if (found.length === 0) return [];
    const superseded = found.flatMap(({ rule }) => rule.supersedes ?? []);
    return found
      .filter(({ rule }) => !superseded.includes(rule))
      .map(({ rule, problem }) => toDiagnostic(rule, { ...tag.place(), ...problem }));
  });
}

function toDiagnostic({ code, severity }: CheckRule, problem: RuleProblem): RuleFinding {
  return { ...problem, code, severity: problem.severity ?? severity };
}
