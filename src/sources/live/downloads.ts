import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../../diagnostics/diagnostic';
import { writeFileAtomic } from '../../files/disk';
import { type LoadContext, warn } from '../rows/load-context';
import type { Client } from './client';
import { PRIVATE_FOLDER_MODE } from './offline-copy';

const CONCURRENT_DOWNLOADS = 6;
const MAX_FILE_BYTES = 25 * 2 ** 20;
const MAX_BYTES_PER_RUN = 2 * 2 ** 30;
const MAX_FAILURES = 6;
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
  context: LoadContext,
): Promise<Set<string>> {
  const wanted = uploads.filter((upload) => !fs.existsSync(path.join(folder, upload)));
  const [remote, queue] = [new Set(wanted), wanted.toReversed()];
  const failures: string[] = [];
  let [bytes, done] = [0, 0];

  const fetchOne = async (upload: string): Promise<void> => {
    const encoded = upload.split('/').map(encodeURIComponent).join('/');
    const { status, body } = await client.get(`/content/${encoded}`, MAX_FILE_BYTES);
    if (status === 200 && body) {
      writeFileAtomic(path.join(folder, upload), body, PRIVATE_FOLDER_MODE);
      bytes += body.length;
      remote.delete(upload);
    }
    // The source has lost the file too, so linking to it there would not help.
    if (status === 404) remote.delete(upload);
  };
  const work = async (): Promise<void> => {
    while (bytes < MAX_BYTES_PER_RUN && failures.length < MAX_FAILURES) {
      const upload = queue.pop();
      if (upload === undefined) return;
      await fetchOne(upload).catch((error: unknown) => failures.push(messageOf(error)));
      if (++done % PROGRESS_STEP === 0 || done === wanted.length) {
        context.progress(`Fetched ${done} of ${wanted.length} images and files`);
      }
    }
  };
  await Promise.all(Array.from({ length: CONCURRENT_DOWNLOADS }, work));
  if (failures.length > 0) {
    const message = `Some images and files (${remote.size}) were not copied, and are linked at their source.`;
    warn(context, 'uploads-not-copied', message, failures[0]);
  }
  return remote;
}
