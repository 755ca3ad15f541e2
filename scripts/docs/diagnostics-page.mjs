import { ENGINE_CODES } from '../../dist/check/engine-codes.js';
import { RULES } from '../../dist/check/rules/all.js';

export const file = 'docs/reference/diagnostics.md';

const SEVERITIES = { error: 'Error', warning: 'Warning', info: 'Note' };

export function regions() {
  const rules = RULES.toSorted((a, b) => a.code.localeCompare(b.code)).map((rule) => [
    ...cellsOf(rule),
    kindOf(rule),
    rule.description,
  ]);
  const sections = Object.entries(ENGINE_CODES).map(([name, codes]) => {
    const rows = codes.map((each) => [...cellsOf(each), each.description]);
    return [name, table(['Code', 'Severity', 'Meaning'], rows)];
  });
  return {
    rules: table(['Code', 'Severity', 'Static', 'Meaning'], rules),
    ...Object.fromEntries(sections),
  };
}

function cellsOf({ code, severity }) {
  return [`\`${code}\``, SEVERITIES[severity]];
}

function kindOf({ checkTags, checkTheme, checkRendered }) {
  if (!checkRendered) return 'Yes';
  return checkTags || checkTheme ? 'Partly' : 'No';
}

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
