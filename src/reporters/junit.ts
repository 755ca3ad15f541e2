import { formatPlace } from '../diagnostics/diagnostic';
import { fails, type Finding, linesOf, type CommandResult } from './command-result';
import { portablePath } from './paths';
import { escapeXml, validXml } from '../util/escape';

/** For CI servers: a test case for each finding, which fails if the finding fails the command. */
export function junit(result: CommandResult): string {
  const name = `planchette ${result.command}`;
  const cases = result.findings.map((finding) => caseOf(finding, result));
  // Some servers take a report without any test for a broken build.
  if (cases.length === 0) cases.push(`<testcase${attributes({ classname: name, name })}/>`);
  const failures = result.findings.filter((finding) => fails(finding, result)).length;
  const totals = attributes({ name, tests: cases.length, failures, errors: 0 });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${totals}>`,
    `  <testsuite${totals}>`,
    ...cases.map((each) => `    ${each}`),
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}

function caseOf(finding: Finding, result: CommandResult): string {
  const { code, severity, message, line } = finding;
  const file = finding.file && portablePath(finding.file);
  const name = [formatPlace({ ...finding, file }), message].filter(Boolean).join(': ');
  const text = escaped(linesOf(finding, result).join('\n'));
  const inside = fails(finding, result)
    ? `<failure${attributes({ type: severity, message })}>${text}</failure>`
    : `<system-out>${severity}: ${text}</system-out>`;
  return `<testcase${attributes({ classname: code, name, file, line })}>${inside}</testcase>`;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`)
    .join('');
}

/** An attribute keeps a line break only as a character reference. */
function escaped(text: string): string {
  return escapeXml(validXml(text, '\uFFFD')).replace(/[\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);
}
