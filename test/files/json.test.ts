import { parseJson } from '../../src/files/json';

test.each([
  ['{\n  "a": 1,\n}', 'f.json:3:1: This is not valid JSON: unexpected "}".'],
  ['{\n  "a": nope\n}', 'f.json:2:9: This is not valid JSON: unexpected "o".'],
  ['[1, 2', 'f.json:1:6: This is not valid JSON: it ends too soon.'],
  ['{} x', 'f.json:1:4: This is not valid JSON: unexpected "x".'],
  ['[1,\n]', 'Remove the comma before it.'],
  ['// mine\n[]', 'JSON has no comments'],
  ['```json\n[]\n```', 'Remove the ``` lines'],
  ['', 'f.json:1:1: This is not valid JSON: the file is empty.'],
])('locates the error in %j', (text, message) => {
  expect(() => parseJson(text, 'f.json')).toThrow(message);
});
