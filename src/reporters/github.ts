import { formatPlace } from '../diagnostics/diagnostic';
import { type Finding, linesOf, type CommandResult } from './command-result';
import { portablePath } from './paths';

const LEVELS = { error: 'error', warning: 'warning', info: 'notice' };

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export function github(result: CommandResult): string {
  return [...result.findings.map((each) => annotation(each, result)), result.summary].join('\n');
}

function annotation(finding: Finding, result: CommandResult): string {
  const { severity, code, line, column } = finding;
  // GitHub counts paths from the top of the repository, whatever the step's working folder.
  const file = finding.file && portablePath(finding.file, process.env.GITHUB_WORKSPACE);
  const properties = Object.entries({ file, line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  // The log shows only the message, and only ten of each severity become annotations.
  const place = formatPlace({ file, line, column });
  const text = (place && `${place}: `) + linesOf(finding, result).join('\n');
  return `::${LEVELS[severity]} ${properties.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
