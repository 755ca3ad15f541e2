import { decodeText } from '../../src/files/text';

const text = 'café\n日本語\n';
const utf16 = (source) => Buffer.from(source, 'utf16le');

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16LE without a mark', utf16(text)],
  ['UTF-16BE without a mark', utf16(text).swap16()],
])('%s reads like a clean file', (_, bytes) => {
  expect(decodeText(bytes, 'f')).toBe(text);
});

test('a legacy code page is named, with its line', () => {
  expect(() => decodeText(Buffer.from('a\ncafé', 'latin1'), 'f')).toThrow(/^f:2: .*code page/);
});
