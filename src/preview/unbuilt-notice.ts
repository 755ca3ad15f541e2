import type { Diagnostic } from '../diagnostics/diagnostic';
import { watchCommandOf } from '../themes/build-command';
import type { Theme } from '../themes/theme';
import { unbuiltTheme } from '../themes/unbuilt';

/** For a theme whose pages have no styles or scripts until something is run. */
export function unbuiltNotice(theme: Theme): Diagnostic | undefined {
  const problem = unbuiltTheme(theme)?.problem;
  if (!problem) return undefined;
  const watcher = watchCommandOf(theme);
  const more = watcher ? ` To build it as you edit: planchette dev --run "${watcher}"` : '';
  return { ...problem, severity: 'warning', hint: problem.hint + more };
}
