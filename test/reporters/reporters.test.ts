import path from 'node:path';
import { load } from 'cheerio/slim';
import { REPORTERS } from '../../src/reporters/all';

const message = 'No "a" <b> & 100%\n::error::c\x1b';
const outcome = {
  command: 'check',
  strict: false,
  summary: 'Done.',
  findings: [
    { code: 'odd-one', severity: 'warning', message: 'Odd.', hint: 'Look.' },
    {
      ...{ code: 'bad-one', severity: 'error', message, hint: 'Fix it.' },
      ...{ file: path.resolve('a,b.hbs'), line: 2, column: 3, excerpt: 'x {{y}}' },
      ...{ urls: ['/a/', '/b/'], when: 'as a paid member' },
    },
  ],
} as const;

test('pretty shows the line, the fix and a page', () => {
  expect(REPORTERS.pretty(outcome)).toBe(`warning: Odd. [odd-one]
  Look.

error: a,b.hbs:2:3: No "a" <b> & 100%
::error::c\uFFFD [bad-one]
  2 | x {{y}}
    |   ^
  Fix it.
  Seen on /a/ and 1 more, as a paid member.

Done.`);
});

test('json has a version, and every key on every finding', () => {
  const { findings, ...rest } = JSON.parse(REPORTERS.json(outcome));
  expect(rest).toEqual({ version: 1, command: 'check', ok: false, summary: 'Done.' });
  expect(findings[1]).toMatchObject({ file: 'a,b.hbs', line: 2, message, urls: ['/a/', '/b/'] });
  expect(Object.keys(findings[0])).toEqual(Object.keys(findings[1]));
});

test('junit fails the cases that fail the command, and keeps text as text', () => {
  const read = (given) => load(REPORTERS.junit({ ...outcome, ...given }), { xml: true });
  const $ = read({});
  expect($('testsuite').attr()).toMatchObject({ tests: '2', failures: '1' });
  expect($('failure').attr('message')).toBe(message.replace('\x1b', '\uFFFD'));
  expect(read({ strict: true })('failure')).toHaveLength(2);
  expect(read({ findings: [] })('testcase')).toHaveLength(1);
});

test('github gives one command a finding, with paths from the top of the repository', () => {
  jest.replaceProperty(process, 'env', { GITHUB_WORKSPACE: path.resolve('..') });
  expect(REPORTERS.github(outcome).split('\n')).toEqual([
    '::warning title=odd-one::Odd.%0ALook.',
    `::error file=${path.basename(process.cwd())}/a%2Cb.hbs,line=2,col=3,title=bad-one::${path.basename(process.cwd())}/a,b.hbs:2:3: No "a" <b> & 100%25%0A::error::c\x1b%0AFix it.%0ASeen on /a/ and 1 more, as a paid member.`,
    'Done.',
  ]);
  jest.restoreAllMocks();
});
