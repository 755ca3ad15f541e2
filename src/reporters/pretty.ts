import { formatDiagnostic } from '../diagnostics/format';
import { type Finding, linesOf, type CommandResult } from './command-result';

/** For people. */
export function pretty(result: CommandResult): string {
  const gap = result.command === 'check' ? '\n' : '';
  const parts = result.findings.map((finding) => partsOf(finding, result));
  // Neighbours that take one line each, and have the same fix, share it.
  const blocks = parts.map(([head, fix], at) =>
    fix === parts[at + 1]?.[1] && !head.includes('\n') ? head : head + fix + gap,
  );
  return printable([...blocks, result.summary].join('\n'));
}

/** Text from a theme or a post must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

function partsOf(finding: Finding, result: CommandResult): [head: string, fix: string] {
  const [message = '', ...rest] = linesOf(finding, result);
  const head = finding.code.startsWith('snapshot-')
    ? message
    : formatDiagnostic({ ...finding, message: `${message} [${finding.code}]`, hint: undefined });
  return [head, rest.map((line) => `\n  ${line}`).join('')];
}
