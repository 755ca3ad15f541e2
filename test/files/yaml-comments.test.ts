import { lostValues } from '../../src/files/yaml-comments';

it.each([
  ['a: 1\ncolor: #0af\nb: 2', 2, 'empty'],
  ['tags:\n- a\n- #b\n- c', 3, 'empty'],
  ['tags: [\n  a, #b\n]', 2, 'cut short'],
  ['- name: #b\n  slug: c', 1, 'empty'],
  ['title: Say "hi" #2', 1, 'cut short'],
  ['title: 2024 #2', 1, 'cut short'],
])('finds the value lost in %j', (text, line, words) => {
  expect(lostValues(text, 'a.yaml')).toMatchObject([
    { line, message: expect.stringContaining(words) },
  ]);
});

it.each([
  'a: b # comment\n#comment\n  #comment',
  'a: "b #c"\nd: e#f',
  'a: "b" #comment\nc: true #comment\nd: [e] #comment\nf: 5 #comment',
  'a: | #comment\n  color: #0af',
  'a: #comment\n\n  b: c\nd: #comment\n- e',
])('finds none in %j', (text) => expect(lostValues(text, 'a.yaml')).toEqual([]));
