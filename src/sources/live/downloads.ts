import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../../diagnostics/diagnostic';
import { writeFileAtomic } from '../../files/disk';
import { type Reading, warn } from '../rows/reading';
import type { Client } from './client';
import { PRIVATE_FOLDER } from './last-copy';

const AT_ONCE = 6;
const LARGEST_FILE = 25 * 2 ** 20;
const MOST_IN_ONE_RUN = 2 * 2 ** 30;
const MOST_FAILURES = 6;
const PROGRESS_STEP = 50;

/**
 * Copies a site's uploads into `folder`, so that they can be measured, resized and used offline.
 * Ghost never reuses an upload's name, so a file that is there is not fetched again.
 * Returns those that are at the source but not here.
 */
export async function download(
  uploads: readonly string[],
  folder: string,
  client: Client,
  reading: Reading,
): Promise<Set<string>> {
  const wanted = uploads.filter((upload) => !fs.existsSync(path.join(folder, upload)));
  const [remote, queue] = [new Set(wanted), wanted.toReversed()];
  const failures: string[] = [];
  let [bytes, done] = [0, 0];

  const fetchOne = async (upload: string): Promise<void> => {
    const encoded = upload.split('/').map(encodeURIComponent).join('/');
    const { status, body } = await client.get(`/content/${encoded}`, LARGEST_FILE);
    if (status === 200 && body) {
      writeFileAtomic(path.join(folder, upload), body, PRIVATE_FOLDER);
      bytes += body.length;
      remote.delete(upload);
    }
    // A file that the source has lost is no better there than here.
    if (status === 404) remote.delete(upload);
  };
  const work = async (): Promise<void> => {
    while (bytes < MOST_IN_ONE_RUN && failures.length < MOST_FAILURES) {
      const upload = queue.pop();
      if (upload === undefined) return;
      await fetchOne(upload).catch((error: unknown) => failures.push(messageOf(error)));
      if (++done % PROGRESS_STEP === 0 || done === wanted.length) {
        reading.progress(`Fetched ${done} of ${wanted.length} images and files`);
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  if (failures.length > 0) {
    const message = `Some images and files (${remote.size}) were not copied, and are linked at their source.`;
    warn(reading, 'uploads-not-copied', message, failures[0]);
  }
  return remote;
}
