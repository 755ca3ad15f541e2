import { PlanchetteError } from '../../diagnostics/diagnostic';
import { isRecord } from '../../util/values';
import type { ContentRecords } from '../../content/records';
import { Collector } from '../rows/collector';
import { text } from '../rows/fields';
import { type LoadContext, warn } from '../rows/load-context';
import { JsonStream } from './json-stream';
import { withoutLocalAddresses } from './local-addresses';
import { withoutReservedSlugs } from './reserved-slugs';
import type { OpenBytes } from './utf8';

const MEGABYTE = 2 ** 20;
const PROGRESS_STEP = 100 * MEGABYTE;
const NEWEST_GHOST = 6;
/** `{"db": [{"data": {…}}]}` is the most that tables are ever wrapped in. */
const MAX_WRAPPER_DEPTH = 3;

/** Reads an export of any version of Ghost, or an import file, one row at a time. */
export async function readExport(open: OpenBytes, context: LoadContext): Promise<ContentRecords> {
  const json = new JsonStream(open, context.file);
  const collector = new Collector(context);
  let [hasTables, isGhostFormat, nextProgress] = [false, false, PROGRESS_STEP];

  const take = (table: string, row: unknown): void => {
    if (collector.wants(table)) collector.add(table, row);
    if (json.offset < nextProgress) return;
    context.progress(`Read ${nextProgress / MEGABYTE} MB of the export`);
    nextProgress += PROGRESS_STEP;
  };

  const readMember = async (key: string, depth: number): Promise<void> => {
    if (key === 'db' || key === 'data') return readWrapper(depth + 1);
    hasTables ||= collector.wants(key);
    if ((await json.peek()) === '[') {
      const undecoded = (column: string): boolean => !collector.decodes(key, column);
      return json.eachItem(async () => take(key, await json.value(undecoded)));
    }
    const value = await json.value();
    if (key === 'meta') isGhostFormat = readVersion(value, context) !== null || isGhostFormat;
    else if (key === 'settings' && isRecord(value)) collector.addSettings(value);
    else if (value !== null) take(key, value);
  };

  const readWrapper = async (depth: number): Promise<void> => {
    const next = depth <= MAX_WRAPPER_DEPTH && (await json.peek());
    if (next === '[') await json.eachItem(() => readWrapper(depth + 1));
    else if (next === '{') await json.eachMember((key) => readMember(key, depth));
    else await json.value();
  };

  try {
    await readWrapper(0);
    await json.expectEnd();
  } finally {
    await json.close();
  }
  if (hasTables) {
    const records = withoutReservedSlugs(collector.finish({ isGhostFormat }), context);
    return withoutLocalAddresses(records, context);
  }
  throw new PlanchetteError({
    code: 'not-an-export',
    message: 'This JSON is not a Ghost export: it has no posts, tags, users or settings.',
    hint: 'In Ghost, export from Settings, Advanced, Import/Export.',
    file: context.file,
  });
}

function readVersion(meta: unknown, context: LoadContext): string | null {
  const version = isRecord(meta) ? text(meta, 'version') : null;
  // Ghost 0.x gives its database's version instead: "009".
  if (Number(/^(\d+)\./.exec(version ?? '')?.[1]) > NEWEST_GHOST) {
    const message = `This export is from Ghost ${version}, and is read as one from Ghost ${NEWEST_GHOST}.`;
    warn(context, 'newer-export', message);
  }
  return version;
}
