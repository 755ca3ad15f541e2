import type { LoadedContent, RoutingFiles } from '../content/records';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { displayPath } from '../diagnostics/format';

/**
 * The routes or redirects file to use: the one given, else the theme's, else the backup's.
 * `notes` say what was chosen for the user.
 */
export function chooseRouting(
  part: keyof RoutingFiles,
  given: string | undefined,
  inTheme: string | undefined,
  content: LoadedContent | undefined,
): { file: string | undefined; notes: Diagnostic[] } {
  const inBackup = content?.routing?.[part];
  const file = given ?? inTheme ?? inBackup?.file;
  if (given !== undefined || !inBackup || inBackup.file === inTheme) return { file, notes: [] };
  const message = inTheme
    ? `The theme's ${part} are used, and not the backup's ${displayPath(inBackup.name)}.`
    : `The backup's ${part} are used: ${displayPath(inBackup.name)}.`;
  const hint = `To use others, pass --${part}.`;
  return { file, notes: [{ code: 'backup-routing', severity: 'info', message, hint }] };
}
