import { hasFailed, type CommandResult } from './command-result';
import { portablePath } from './paths';

const VERSION = 1;

/** For programs. Every finding has every key. */
export function json(result: CommandResult): string {
  const { command, summary } = result;
  const findings = result.findings.map((finding) => ({
    code: finding.code,
    severity: finding.severity,
    file: finding.file ? portablePath(finding.file) : null,
    line: finding.line ?? null,
    column: finding.column ?? null,
    message: finding.message,
    hint: finding.hint ?? null,
    urls: finding.urls ?? [],
    when: finding.when ?? null,
  }));
  const ok = !hasFailed(result);
  return JSON.stringify({ version: VERSION, command, ok, summary, findings }, null, 2);
}
