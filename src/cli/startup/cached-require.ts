import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { packageFile } from '../../files/package-root';
import { userCacheFolder } from '../../files/user-cache';
import { CodeCache } from './code-cache';
import { IS_NODE_20 } from './node-version';

type Compile = (this: Module, source: string, file: string, format?: string) => unknown;
type Wrapper = (exports: unknown, require: unknown, module: Module, ...paths: string[]) => unknown;

const OUR_CODE = packageFile('dist') + path.sep;
/** On a line of its own, so that errors keep their columns. */
const WRAPPER_START = '(function (exports, require, module, __filename, __dirname) {\n';
/** Only code that Node has compiled itself can import. */
const DYNAMIC_IMPORT = /\bimport\s*\(/;

/** Has `require` reuse the code that an earlier run of this command compiled. */
export function useCodeCache(command: string): void {
  // Node's switch for its own cache. Coverage would count the wrapper as source.
  if (process.env.NODE_DISABLE_COMPILE_CACHE || process.env.NODE_V8_COVERAGE) return;
  const folder = path.join(userCacheFolder(), 'code');
  if (IS_NODE_20) {
    const stamp = `${process.version} ${process.arch} ${OUR_CODE}`;
    const cache = new CodeCache(path.join(folder, command), stamp);
    process.once('exit', () => cache.flush());
    hookLoader(cache);
  } else {
    // From 22.8 on, Node has a cache of its own.
    (Module as { enableCompileCache?(folder: string): void }).enableCompileCache?.(folder);
  }
}

/** Takes our own files and whatever they require. Plugins, and what those load, are left to Node. */
function hookLoader(cache: CodeCache): void {
  const loader = Module.prototype as Module & { _compile: Compile };
  const compileByNode = loader._compile;
  let isAskedByUs = false;

  loader._compile = function (source, file, format): unknown {
    const isOurs = isAskedByUs || file.startsWith(OUR_CODE);
    isAskedByUs = false;
    const wrapper = isOurs && format !== 'module' && wrapperOf(cache, source, file);
    if (!wrapper) return compileByNode.call(this, source, file, format);

    const load = (name: string): unknown => {
      isAskedByUs = true;
      try {
        return this.require(name);
      } finally {
        isAskedByUs = false;
      }
    };
    const { exports } = this;
    return wrapper.call(exports, exports, asRequire(load, file), this, file, path.dirname(file));
  };
}

/** Adds the properties of `require`. `createRequire` is too slow to call for every module. */
function asRequire(load: (name: string) => unknown, file: string): unknown {
  const { cache, extensions, main } = require;
  Object.assign(load, { cache, extensions, main });
  return Object.defineProperty(load, 'resolve', { get: () => createRequire(file).resolve });
}

function wrapperOf(cache: CodeCache, source: string, file: string): Wrapper | undefined {
  if (DYNAMIC_IMPORT.test(source)) return undefined;
  try {
    return cache.compile(`${WRAPPER_START}${source}\n})`, file, -1).runInThisContext();
  } catch {
    // Node then finds that it is an ES module or starts with `#!`, or words the error.
    return undefined;
  }
}
