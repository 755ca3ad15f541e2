import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { SiteState } from '../../site/site-state';
import type { Template } from '../../themes/template';
import type { Tag } from '../tags';
import type { ThemeMap } from '../theme-map';

export interface Subject {
  readonly site: SiteState;
  readonly map: ThemeMap;
}

/** Made once for a theme, then asked about every tag, in branches that no page takes too. */
export type TagRule = (subject: Subject) => (tag: Tag, file: Template) => Verdict | undefined;

/** Its place is the tag's. */
export type Verdict = Pick<Diagnostic, 'code' | 'severity' | 'message' | 'hint'>;

export function error(code: string, message: string, hint: string): Verdict {
  return { code, severity: 'error', message, hint };
}

export function warning(code: string, message: string, hint: string): Verdict {
  return { code, severity: 'warning', message, hint };
}

export function note(code: string, message: string, hint: string): Verdict {
  return { code, severity: 'info', message, hint };
}
