/** Reads Ghost's export of members, as Ghost or a spreadsheet has saved it. */
import { CsvError, parse } from 'csv-parse/sync';
import type { TierRecord } from '../content/records';
import { PlanchetteError, type Report } from '../diagnostics/diagnostic';
import { readText } from '../files/text';
import { asFlag } from '../sources/rows/fields';
import type { Recipient } from './replacements';

export interface ListedMember extends Recipient {
  readonly isSubscribed: boolean;
}

interface CsvRow {
  readonly line: number;
  /** Empty if there is no such column. */
  get(column: string): string;
}

const EMAIL_HEADER = /(?:^|[,;\t|])[ "]*e-?mail(?:[ _]address)?[ "]*(?:$|[,;\t|])/i;
const COLUMN_NAMES = new Map([
  ['e_mail', 'email'],
  ['email_address', 'email'],
  ['e_mail_address', 'email'],
  ['subscribed', 'subscribed_to_emails'],
]);
const ADDRESS = /^[^\s\p{Cc}@<>()[\],;:"\\]+@[^\s\p{Cc}@<>()[\],;:"\\]+$/u;
const STATUSES = ['free', 'paid', 'comped'] as const;

export function readMembers(
  file: string,
  tiers: readonly TierRecord[],
  report: Report,
): ListedMember[] {
  const members = new Map<string, ListedMember>();
  for (const row of readRows(file, report)) {
    const warn = (message: string): void =>
      report({ code: 'odd-recipient', severity: 'warning', message, file, line: row.line });
    const member = memberFrom(row, tiers, file, warn);
    const key = member.email.toLowerCase();
    const earlier = members.get(key);
    if (earlier) warn(`${member.email} is listed again, and gets one email at most.`);
    // If either row says no, the answer is no.
    if (!earlier || !member.isSubscribed) members.set(key, member);
  }
  return [...members.values()];
}

function badFile(file: string, line: number, message: string, hint: string): PlanchetteError {
  return new PlanchetteError({ code: 'bad-recipients', message, hint, file, line });
}

function readRows(file: string, report: Report): CsvRow[] {
  const lines = readText(file, 'members file').split('\n');
  // A title, or Excel's `sep=` line, may come first.
  const start = lines.findIndex((line) => EMAIL_HEADER.test(line));
  if (start < 0) {
    const hint = "Export the members from Ghost, or name the columns in the file's first line.";
    throw badFile(file, 1, 'This file has no "email" column.', hint);
  }
  const delimiter = /[,;\t|]/.exec(lines[start] ?? '')?.[0] ?? ',';
  const [header, ...records] = parseRecords(lines, start, delimiter, file);
  const columns = (header?.cells ?? []).map((cell) => {
    const name = cell.toLowerCase().replace(/[\s-]+/g, '_');
    return COLUMN_NAMES.get(name) ?? name;
  });
  if (!columns.includes('subscribed_to_emails')) {
    const message =
      'This file has no "subscribed_to_emails" column, so everyone in it gets the email.';
    report({ code: 'odd-recipient', severity: 'warning', message, file, line: start + 1 });
  }
  return records.map(({ cells, line }) => {
    if (
      cells.length < columns.findLastIndex(Boolean) + 1 ||
      cells.slice(columns.length).some(Boolean)
    ) {
      const message = `This row has ${cells.length} values, and the header has ${columns.length}.`;
      throw badFile(file, line, message, `Put quotes around a value that holds "${delimiter}".`);
    }
    return { line, get: (column) => cells[columns.indexOf(column)] ?? '' };
  });
}

function parseRecords(
  lines: readonly string[],
  start: number,
  delimiter: string,
  file: string,
): { cells: string[]; line: number }[] {
  const records: { cells: string[]; line: number }[] = [];
  let lastLine = 0;
  try {
    parse(lines.slice(start).join('\n'), {
      ...{ delimiter, relax_quotes: true, relax_column_count: true, ltrim: delimiter !== '\t' },
      on_record(values: string[], { lines: end }) {
        // Ghost puts a quote mark before what a spreadsheet would take for a formula.
        const cells = values.map((value) =>
          value
            .replace(/[\s\p{Cc}]+/gu, ' ')
            .trim()
            .replace(/^'(?=[=+@-])/, ''),
        );
        if (cells.some(Boolean)) records.push({ cells, line: start + lastLine + 1 });
        lastLine = end;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const hint = 'Close each quote, and write a quote inside a value twice.';
    throw badFile(file, start + lastLine + 1, 'The quotes of this row do not match.', hint);
  }
  return records;
}

function memberFrom(
  row: CsvRow,
  siteTiers: readonly TierRecord[],
  file: string,
  warn: (message: string) => void,
): ListedMember {
  const refuse = (column: string, hint: string): never => {
    throw badFile(file, row.line, `The ${column} cannot be "${row.get(column)}".`, hint);
  };
  const flag = (column: string, usual: boolean): boolean =>
    row.get(column) ? (asFlag(row.get(column)) ?? refuse(column, 'Write true or false.')) : usual;

  const email = row.get('email');
  if (!ADDRESS.test(email)) refuse('email', 'Write one address, or remove the row.');
  const unsubscribeUrl = row.get('unsubscribe_url') || undefined;
  if (unsubscribeUrl && !/^(https?:\/\/|mailto:)[^\s<>]+$/i.test(unsubscribeUrl)) {
    refuse('unsubscribe_url', 'Write a whole https: or mailto: address.');
  }
  const { paid, unknown } = tiersIn(row.get('tiers'), siteTiers);
  for (const name of unknown) warn(`The site has no tier "${name}". It counts as a paid one.`);
  const given = row.get('status').toLowerCase();
  // A former subscriber keeps a Stripe id, so only a tier shows who pays.
  const usual = paid.length + unknown.length > 0 ? 'paid' : 'free';
  const status = given
    ? (STATUSES.find((each) => each === given) ?? refuse('status', 'Write free, paid or comped.'))
    : flag('complimentary_plan', false)
      ? 'comped'
      : usual;
  return {
    ...{ email, status, unsubscribeUrl },
    tiers: status === 'free' ? [] : paid,
    name: row.get('name') || undefined,
    uuid: row.get('uuid') || undefined,
    createdAt: row.get('created_at') || undefined,
    isSubscribed: flag('subscribed_to_emails', true) && !row.get('deleted_at'),
  };
}

/** Names are parted by commas, and may hold commas too. */
function tiersIn(
  list: string,
  tiers: readonly TierRecord[],
): { paid: string[]; unknown: string[] } {
  const fenced = (names: string): string => `,${names.toLowerCase().replace(/ ?, ?/g, ',')},`;
  const paid: string[] = [];
  let rest = fenced(list);
  for (const { name, slug, type } of tiers.toSorted((a, b) => b.name.length - a.name.length)) {
    const written = [name, slug].map(fenced).find((each) => rest.includes(each));
    if (!written) continue;
    rest = rest.replace(written, ',');
    if (type === 'paid') paid.push(slug);
  }
  return { paid, unknown: rest.split(',').filter((name) => name && name !== 'free') };
}
