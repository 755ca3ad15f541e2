import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { CodeCache } from '../../../src/cli/startup/code-cache';
import { folderWith } from '../../support/site';

const SOURCE = '(() => [1, 2, 3].map((each) => each * 2).join())()';

/** One process's use of the cache: what the script gives, and whether its code was reused. */
function run(file, { source = SOURCE, name = 'a.js', stamp = 'one' } = {}) {
  const cache = new CodeCache(file, stamp);
  const script = cache.compile(source, name);
  const value = script.runInThisContext();
  cache.flush();
  return { value, isReused: script.cachedDataRejected === false };
}

function savedFile() {
  const file = path.join(folderWith(), 'code', 'render');
  expect(run(file)).toEqual({ value: '2,4,6', isReused: false });
  return file;
}

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test('reuses code, and then leaves the file alone', () => {
  const file = savedFile();
  const { ino } = fs.statSync(file);
  expect(run(file)).toEqual({ value: '2,4,6', isReused: true });
  expect(fs.statSync(file).ino).toBe(ino);
});

test('notices a change that keeps the length of the source', () => {
  const [file, source] = [savedFile(), SOURCE.replace('* 2', '* 3')];
  expect(run(file, { source })).toEqual({ value: '3,6,9', isReused: false });
  expect(run(file, { source })).toEqual({ value: '3,6,9', isReused: true });
});

test('keeps the scripts that a run did not need, until the stamp changes', () => {
  const file = savedFile();
  run(file, { name: 'b.js' });
  expect(run(file).isReused).toBe(true);
  run(file, { name: 'b.js', stamp: 'two' });
  expect(run(file, { stamp: 'two' }).isReused).toBe(false);
});

test('mends a file that is damaged or cut short anywhere', () => {
  const file = savedFile();
  const sound = fs.readFileSync(file);
  const damage = fc.property(fc.nat(sound.length - 1), fc.boolean(), (at, isCut) => {
    const bytes = Buffer.from(sound);
    bytes[at] ^= 0xff;
    fs.writeFileSync(file, isCut ? sound.subarray(0, at) : bytes);
    expect(run(file).value).toBe('2,4,6');
    expect(run(file)).toEqual({ value: '2,4,6', isReused: true });
  });
  fc.assert(damage, { seed: 1, numRuns: 200 });
});

(process.getuid ? test : test.skip)("runs nothing from another user's file", () => {
  const file = savedFile();
  const someoneElse = process.getuid() + 1;
  jest.spyOn(process, 'getuid').mockReturnValue(someoneElse);
  expect(run(file).isReused).toBe(false);
});

test('does without a folder that cannot be made', () => {
  const file = path.join(folderWith({ code: 'a file' }), 'code', 'render');
  expect(run(file)).toEqual({ value: '2,4,6', isReused: false });
});

test('saves by itself, a second after the last new script', () => {
  jest.useFakeTimers();
  const file = path.join(folderWith(), 'serve');
  const cache = new CodeCache(file, 'one');
  for (const name of ['a.js', 'b.js']) {
    cache.compile(SOURCE, name);
    jest.advanceTimersByTime(900);
  }
  expect(fs.existsSync(file)).toBe(false);
  jest.advanceTimersByTime(100);
  expect(run(file).isReused).toBe(true);
});
