import { endpoint } from '../../src/api/pipeline';

const user = { role: 'client', now: () => 0 };
const echo = (config = {}) =>
  endpoint({
    permissions: () => true,
    query: (frame) => frame,
    output: (frame) => frame,
    ...config,
  });
const refusal = (type, status) => expect.objectContaining({ type, status });

test('a frame passes validation, permissions, the query and the output, in that order', () => {
  const stages = [];
  const stage = (name, result) => () => (stages.push(name), result);
  const body = echo({
    options: ['limit'],
    validation: { limit: stage('validation', true) },
    permissions: stage('permissions', true),
    query: ({ options }) => stage('query', options.limit + 1)(),
    output: (result) => stage('output', { result })(),
  }).call({ limit: '2' }, user);
  expect(stages).toEqual(['validation', 'permissions', 'query', 'output']);
  expect(body).toEqual({ result: 3 });
});

test('a stage that refuses keeps the query from running', () => {
  const query = jest.fn();
  const closed = echo({ options: ['page'], permissions: () => false, query });
  expect(() => closed.call({ page: 'x' }, user)).toThrow(refusal('ValidationError', 422));
  expect(() => closed.call({ page: '1' }, user)).toThrow(refusal('NoPermissionError', 403));
  expect(query).not.toHaveBeenCalled();
});

test('the frame holds only what the controller allows, and leaves the original alone', () => {
  const original = Object.freeze({ include: 'Tags,authors', filter: 'a:b', slug: 'hi', id: '1' });
  const frame = echo({ options: ['include'], data: ['slug'] }).call(original, user);
  expect(frame).toEqual({
    original,
    options: { include: ['tags', 'authors'], limit: 15, page: 1 },
    data: { slug: 'hi' },
    user,
  });
});

test('a filter given as an object is not taken for a parsed one', () => {
  const filter = { tree: { kind: 'and', parts: [] } };
  expect(typeof echo({ options: ['filter'] }).call({ filter }, user).options.filter).toBe('string');
});

test.each([
  ['required', { required: true }, ['a', 0], [undefined, null, '']],
  ['values', { values: ['a', 'b'] }, ['a', 'B,a', undefined], ['c', 'a,c', 'constructor']],
  ['both', { required: true, values: ['a'] }, ['a'], [undefined, 'b']],
  ['a function', (value) => value.length === 2, ['ab', 12, undefined], ['a', '']],
])('validation by %s', (_, rule, accepted, refused) => {
  const { call } = echo({ data: ['it'], validation: { it: rule } });
  for (const it of accepted) expect(call({ it }, user).data.it).toBe(it?.toString());
  for (const it of refused) expect(() => call({ it }, user)).toThrow(/^The option "it" /);
});
