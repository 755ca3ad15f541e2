import fs from 'node:fs';
import { statOf } from './disk';

type FileParser<Value> = (bytes: Buffer, file: string) => Value;

/** What parsers made of files, kept until a file's size or time changes. */
export class FileCache {
  private readonly byParser = new Map<FileParser<unknown>, Map<string, [string, unknown]>>();

  /** Undefined if the file cannot be read. `parse` must be the same function each time. */
  read<Value>(file: string, parse: FileParser<Value>): Value | undefined {
    const stats = statOf(file);
    if (!stats?.isFile()) return undefined;
    const stamp = [stats.size, stats.mtimeMs, stats.ctimeMs].join();
    const entries = this.byParser.get(parse) ?? new Map<string, [string, unknown]>();
    this.byParser.set(parse, entries);
    const known = entries.get(file);
    if (known?.[0] === stamp) return known[1] as Value;

    let bytes: Buffer;
    try {
      bytes = fs.readFileSync(file);
    } catch {
      return undefined;
    }
    const value = parse(bytes, file);
    entries.set(file, [stamp, value]);
    return value;
  }
}
