import type { Analysis } from '../analysis/analyse';
import type { Diagnostic, Place } from '../diagnostics/diagnostic';
import type { SiteState } from '../site/site-state';
import type { Template } from '../themes/template';
import type { FieldMistake } from './field-mistakes';
import type { Occurrence } from './findings';
import type { RenderedSite } from './rendered-site';
import type { Repair } from './repair';
import type { Tag } from './tags';
import type { ThemeMap } from './theme-map';

export interface RuleContext {
  readonly site: SiteState;
  readonly map: ThemeMap;
  readonly analysis: Analysis;
  readonly fieldMistakes: ReadonlyMap<Tag, readonly FieldMistake[]>;
}

/** What a rule reports. The runner adds the rule's code. */
export interface RuleProblem extends Place {
  readonly message: string;
  readonly hint: string;
  /** By default, the rule's own. */
  readonly severity?: Diagnostic['severity'];
  readonly seenOn?: Occurrence;
  readonly repair?: Repair;
  readonly group?: NoteGroup;
}

/** Notes with the same heading are reported as one, which lists their items and has this hint. */
export interface NoteGroup {
  readonly heading: string;
  readonly item: string;
  readonly hint: string;
}

export interface RuleFinding extends Diagnostic {
  readonly repair?: Repair;
  readonly group?: NoteGroup;
}

export interface CodeDescription extends Pick<Diagnostic, 'code' | 'severity'> {
  /** Markdown, for docs/reference/diagnostics.md. */
  readonly description: string;
}

/** `checkTags` and `checkTheme` are static: they run without rendering anything. */
export interface CheckRule extends CodeDescription {
  /** Rules whose `checkTags` is not reported for a tag that this rule reports. */
  readonly supersedes?: readonly CheckRule[];
  /** Called once. Its result is called for every tag, and a problem with no place gets that tag's. */
  readonly checkTags?: (
    context: RuleContext,
  ) => (tag: Tag, file: Template) => RuleProblem | RuleProblem[] | undefined;
  readonly checkTheme?: (context: RuleContext) => RuleProblem[];
  /** Called after every page has been rendered. */
  readonly checkRendered?: (
    context: RuleContext,
    rendered: RenderedSite,
  ) => RuleProblem[] | Promise<RuleProblem[]>;
}

export function defineRule(rule: CheckRule): CheckRule {
  return rule;
}
