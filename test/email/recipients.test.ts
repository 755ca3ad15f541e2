import fs from 'node:fs';
import path from 'node:path';
import { chooseNewsletter, choosePost } from '../../src/email/choose';
import { readMembers } from '../../src/email/members-csv';
import { writeMessages } from '../../src/email/write-messages';
import { folderWith, runCli, STARTER } from '../support/site';
import { openSite } from './support';

const SAMPLE = path.join(__dirname, 'members.csv');
const TIERS = ['Keeper', 'Deckhand', 'Salt, Pepper'].map((name) => ({
  ...{ name, type: 'paid' },
  slug: name.toLowerCase().replace(', ', '-'),
}));
const fileWith = (text) => path.join(folderWith({ 'members.csv': text }), 'members.csv');
const read = (text, report = () => {}) => readMembers(fileWith(text), TIERS, report);

test("Ghost's export gives each member's segment", () => {
  const members = read(fs.readFileSync(SAMPLE));
  expect(
    members.map(({ name, status, tiers, isSubscribed }) => [name, status, tiers, isSubscribed]),
  ).toEqual([
    ['Zoë Marsh', 'free', [], true],
    ['Reed, Ian', 'paid', ['keeper'], true],
    ['Gone', 'free', [], false],
    [undefined, 'comped', ['deckhand'], true],
    ['Lee', 'free', [], true],
  ]);
});

const CLEAN = 'email,name,subscribed_to_emails\na@b.test,Zoë,false\n';
test.each([
  ['a BOM and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['semicolons', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  [
    'a title and empty rows',
    'Members,,\n\n"Email", Name,Subscribed to emails,\n,,\na@b.test ,Zoë,FALSE\n',
  ],
])('reads %s', (_, text) => {
  expect(read(text)).toMatchObject([{ email: 'a@b.test', name: 'Zoë', isSubscribed: false }]);
});

test.each([
  ['name\nA', 1, 'no "email" column'],
  ['email,name\na@b.test,"A\nB"\n\nnobody,B', 5, 'email cannot be "nobody"'],
  ['email,name\na@b.test,A\nc@d.test,"B', 3, 'quotes'],
  ['email,name\na@b.test,Reed, Ian', 2, '3 values'],
  ['email,subscribed_to_emails\na@b.test,FALSCH', 2, 'FALSCH'],
])('refuses %j', (text, line, words) => {
  const diagnostic = expect.objectContaining({ line, message: expect.stringContaining(words) });
  expect(() => read(text)).toThrow(expect.objectContaining({ diagnostic }));
});

test('a repeated member and an unknown tier are reported', () => {
  const report = jest.fn();
  const text = 'email,tiers,subscribed\na@b.test,,\nA@b.test,,no\nc@d.test,"Salt, Pepper,Gold",';
  expect(read(text, report)).toMatchObject([
    { isSubscribed: false },
    { status: 'paid', tiers: ['salt-pepper'] },
  ]);
  expect(report.mock.calls.map(([{ line }]) => line)).toEqual([3, 4]);
});

test('control characters are dropped, and a file that names no subscribers is reported', () => {
  const report = jest.fn();
  expect(read('email,name\na@b.test,Zoë\0', report)).toMatchObject([
    { name: 'Zoë', isSubscribed: true },
  ]);
  expect(report.mock.calls[0][0].message).toContain('everyone in it');
});

async function write(post, csv, out = folderWith()) {
  const site = await openSite({ posts: [{ slug: 'a', title: 'A', ...post }], tiers: TIERS });
  const entry = choosePost(site.parts.content.store, 'a');
  const job = { entry, newsletter: chooseNewsletter(site), recipients: csv, out, report() {} };
  const counts = await writeMessages(site, job);
  const messages = fs.readdirSync(out).map((name) => fs.readFileSync(path.join(out, name), 'utf8'));
  return { counts, messages, names: fs.readdirSync(out) };
}

test("each subscribed member gets their segment's email, with their own name", async () => {
  const html = '<p>Hi %%{first_name, "there"}%%</p><!--members-only--><p>Closed</p>';
  const { counts, messages } = await write({ html, visibility: 'paid' }, SAMPLE);
  expect(counts).toEqual({ written: 4, segments: 3, unsubscribed: 1, withoutAccess: 0 });
  expect(messages.map((text) => [/^Hi (.*)\r$/m.exec(text)[1], text.includes('Closed')])).toEqual([
    ['Zo=C3=AB', false],
    ['Reed,', true],
    ['there', true],
    ['Lee', false],
  ]);
  expect(messages[1]).toContain('To: "Reed, Ian" <ian@example.com>\r\n');
  expect(messages[1]).toContain('Content-Type: multipart/alternative');
});

test('a paid post with no paywall is not written for free members', async () => {
  const { counts, names } = await write({ html: '<p>Closed</p>', visibility: 'paid' }, SAMPLE);
  expect(counts.withoutAccess).toBe(2);
  expect(names).toEqual(['1-ian@example.com.eml', '2-may@example.com.eml']);
});

test('a name or title adds no header, and an address names no folder', async () => {
  const csv = fileWith('email,name\n../a@b.test,"A\nBcc: c@d.test"');
  const { messages, names } = await write({ title: 'A\r\nCc: e@f.test', html: 'x' }, csv);
  expect(names).toEqual(['1-.._a@b.test.eml']);
  expect(messages[0].split('\r\n\r\n')[0]).not.toMatch(/^b?cc:/im);
});

test('a folder that has files is refused', async () => {
  await expect(write({}, SAMPLE, folderWith({ 'old.eml': '' }))).rejects.toThrow('new or empty');
});

test('the command prints JSON, and writes messages', async () => {
  const args = ['email', STARTER, 'the-night-boat'];
  const printed = await runCli([...args, '--tier', 'keeper', '--json']);
  const email = JSON.parse(printed.stdout);
  expect(Object.keys(email)).toEqual(['subject', 'html', 'plaintext']);
  expect(email.html).not.toMatch(/%%\{|There is more/);
  const written = await runCli([...args, '--recipients', SAMPLE, '--out', folderWith()]);
  expect(written).toMatchObject({ code: 0, stdout: expect.stringContaining('Wrote 4 messages') });
});
