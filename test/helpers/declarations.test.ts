import fs from 'node:fs';
import path from 'node:path';
import { GHOST_HELPERS, HELPER_DECLARATIONS } from '../../src/helpers/all';
import { BUILT_IN_PARTIALS } from '../../src/helpers/partials/built-in';
import { TemplateEngine } from '../../src/themes/engine';
import { QUERY_FRAGMENT } from '../../src/themes/compiler/fragments';
import { ROOT } from '../support/site';
import { examplesIn, renderExamples } from './examples';

/** Records the name of each option that the helper looks for, whether or not it was given. */
function watchOptions(helper) {
  const read = new Set();
  const { run } = helper;
  const record = (trap) => (hash, name) => {
    const isOtherOption = helper.otherOptions && (name in hash || name === 'toJSON');
    if (typeof name === 'string' && name !== QUERY_FRAGMENT && !isOtherOption) read.add(name);
    return Reflect[trap](hash, name);
  };
  jest.spyOn(helper, 'run').mockImplementation((call) => {
    call.hash = new Proxy(call.hash, { get: record('get'), has: record('has') });
    return run(call);
  });
  return read;
}

describe("while the reference's examples render", () => {
  const reads = new Map();

  beforeAll(async () => {
    for (const helper of GHOST_HELPERS) reads.set(helper.name, watchOptions(helper));
    for (const group of examplesIn('helpers.md')) await renderExamples(group);
  });

  test.each(GHOST_HELPERS)('$name reads only the options that it declares', (helper) => {
    const { name, options = {}, run } = helper;
    expect(run).toHaveBeenCalled();
    expect([...reads.get(name)].filter((option) => !Object.hasOwn(options, option))).toEqual([]);
  });

  test('an option is noticed even when it is not given', () => {
    expect([...reads.get('input_password')]).toContain('data-1p-ignore');
  });
});

test("Handlebars' own helpers are all declared", () => {
  const names = Object.keys(new TemplateEngine().stockHelpers());
  const undeclared = names.filter((name) => !HELPER_DECLARATIONS.has(name));
  expect(undeclared.sort()).toEqual(['blockHelperMissing', 'helperMissing']);
});

test('each helper file is listed under its own name', () => {
  const files = fs
    .readdirSync(path.join(ROOT, 'src/helpers'))
    .filter((file) => file.endsWith('.ts'));
  const expected = ['all', 'handlebars', ...GHOST_HELPERS.map(({ name }) => name)];
  expect(files.sort()).toEqual(expected.map((name) => `${name}.ts`).sort());
});

test('the declared partials are the built-in ones', () => {
  const partials = [...HELPER_DECLARATIONS.values()].flatMap(({ partial }) => partial ?? []);
  expect(partials.sort()).toEqual(Object.keys(BUILT_IN_PARTIALS).sort());
});
