import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { packageFile } from '../../files/package-root';
import { userCacheFolder } from '../../files/user-cache';
import { CodeCache } from './code-cache';
import { IS_NODE_20 } from './node-version';

type Compile = (this: Module, source: string, file: string, format?: string) => unknown;
type Wrapper = (exports: unknown, require: unknown, module: Module, ...paths: string[]) => unknown;

const OUR_CODE = packageFile('dist') + path.sep;
const PACKAGES = `${path.sep}node_modules${path.sep}`;
/** On a line of its own, so that errors keep their columns. */
const WRAPPER_START = '(function (exports, require, module, __filename, __dirname) {\n';
/** Only code that Node has compiled itself can import. */
const DYNAMIC_IMPORT = /\bimport\s*\(/;

/** Has `require` reuse the code that an earlier run of this command compiled. */
export function useCodeCache(command: string): void {
  const folder = cacheFolder();
  if (!folder) return;
  if (!IS_NODE_20) {
    // From 22.8 on, Node has a cache of its own.
    (Module as { enableCompileCache?(folder: string): void }).enableCompileCache?.(folder);
    return;
  }
  const stamp = `${process.version} ${process.arch} ${OUR_CODE}`;
  const cache = new CodeCache(path.join(folder, command), stamp);
  process.once('exit', () => cache.flush());

  const loader = Module.prototype as Module & { _compile: Compile };
  const compileByNode = loader._compile;
  loader._compile = function (source, file, format): unknown {
    const wrapper = format !== 'module' && wrapperOf(cache, source, file);
    if (!wrapper) return compileByNode.call(this, source, file, format);
    const { exports } = this;
    return wrapper.call(exports, exports, requireFor(this, file), this, file, path.dirname(file));
  };
}

/** As `createRequire(file)`, which is too slow to call for every module. */
function requireFor(parent: Module, file: string): unknown {
  const { cache, extensions, main } = require;
  const load = Object.assign((name: string) => parent.require(name), { cache, extensions, main });
  return Object.defineProperty(load, 'resolve', { get: () => createRequire(file).resolve });
}

function cacheFolder(): string | undefined {
  // Node's switch for its own cache. Coverage would count the wrapper as source.
  if (process.env.NODE_DISABLE_COMPILE_CACHE || process.env.NODE_V8_COVERAGE) return undefined;
  try {
    return path.join(userCacheFolder(), 'code');
  } catch {
    // A user without a home folder.
    return undefined;
  }
}

function wrapperOf(cache: CodeCache, source: string, file: string): Wrapper | undefined {
  const isInstalled = file.startsWith(OUR_CODE) || file.includes(PACKAGES);
  if (!isInstalled || DYNAMIC_IMPORT.test(source)) return undefined;
  try {
    return cache.compile(`${WRAPPER_START}${source}\n})`, file, -1).runInThisContext();
  } catch {
    // Node then finds that it is an ES module or starts with `#!`, or words the error.
    return undefined;
  }
}
