import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { fieldsOf } from '../util/values';

/** The exports of a CommonJS or ES module. */
export async function importFile(file: string): Promise<unknown> {
  try {
    return createRequire(file)(file);
  } catch (error) {
    if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(String(fieldsOf(error).code))) throw error;
    // Written out, because the compiler would turn import() back into require().
    return new Function('url', 'return import(url)')(pathToFileURL(file).href);
  }
}
