import fs from 'node:fs';
import path from 'node:path';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { counted, someOf } from '../../diagnostics/wording';
import { failureCause, readStart, statOf, writeFileAtomic } from '../../files/disk';
import { type LoadContext, warn } from '../rows/load-context';
import type { Client } from './client';
import { isErrorPage, SAMPLE_BYTES } from './error-page';
import { PRIVATE_FOLDER_MODE } from './offline-copy';

const CONCURRENT_DOWNLOADS = 6;
const MAX_FILE_BYTES = 25 * 2 ** 20;
const MAX_BYTES_PER_RUN = 2 * 2 ** 30;
/** After so many, a host is taken to be down. */
const MAX_FAILURES = 6;
const PROGRESS_STEP = 50;

/**
 * Copies a site's uploads into `folder`, so that they can be measured, resized and used offline.
 * Each comes with the hosts to ask, in turn. Ghost never reuses an upload's name, so a file that
 * is there is not fetched again. Returns those that are at the source but not here.
 */
export async function download(
  uploads: ReadonlyMap<string, readonly Client[]>,
  folder: string,
  context: LoadContext,
): Promise<Set<string>> {
  const wanted = [...uploads.keys()].filter((upload) => !isCached(folder, upload));
  const queue = wanted.toReversed();
  const causes = new Map<string, string>();
  const lost = new Set<string>();
  const failures = new Map<Client, unknown[]>();
  let [bytes, done] = [0, 0];

  const get = async (client: Client, upload: string): ReturnType<Client['get']> => {
    const errors = failures.get(client) ?? [];
    failures.set(client, errors);
    if (errors.length >= MAX_FAILURES) throw errors[0];
    const encoded = upload.split('/').map(encodeURIComponent).join('/');
    return client.get(`/content/${encoded}`, MAX_FILE_BYTES).catch((error: unknown) => {
      errors.push(error);
      throw error;
    });
  };
  const fetchOne = async (upload: string): Promise<unknown> => {
    if (bytes >= MAX_BYTES_PER_RUN) throw new Error('One run fetches at most 2 GB. Run it again.');
    let cause: string | undefined;
    for (const client of uploads.get(upload) ?? []) {
      const { status, type, body } = await get(client, upload);
      if (status === 404 || status === 410) continue;
      if (status !== 200) cause = `${client.address} responded with status ${status}.`;
      else if (!body) cause = `It is larger than ${MAX_FILE_BYTES / 2 ** 20} MB.`;
      else if (isErrorPage(upload, body.subarray(0, SAMPLE_BYTES), type)) {
        cause = `${client.address} responded with a page in place of the file.`;
      } else {
        bytes += body.length;
        return writeFileAtomic(path.join(folder, upload), body, PRIVATE_FOLDER_MODE);
      }
    }
    // If the source has lost the file too, linking to it there would not help.
    return cause ? causes.set(upload, cause) : lost.add(upload);
  };
  const work = async (): Promise<void> => {
    for (let next = queue.pop(); next !== undefined; next = queue.pop()) {
      const upload = next;
      await fetchOne(upload).catch((error: unknown) => {
        const cause =
          error instanceof PlanchetteError ? error.diagnostic.message : failureCause(error);
        causes.set(upload, cause);
      });
      if (++done % PROGRESS_STEP === 0 || done === wanted.length) {
        context.progress(`Fetched ${done} of ${wanted.length} images and files`);
      }
    }
  };
  await Promise.all(Array.from({ length: CONCURRENT_DOWNLOADS }, work));

  const remote = wanted.filter((upload) => causes.has(upload));
  if (remote[0]) {
    const message = `${counted(remote.length, 'upload')} could not be copied, so the live site is linked for ${someOf(remote)}.`;
    warn(context, 'uploads-not-copied', message, `${remote[0]}: ${causes.get(remote[0])}`);
  }
  if (lost.size > 0) {
    const names = someOf(wanted.filter((upload) => lost.has(upload)));
    const message = `The live site responds with 404 for ${counted(lost.size, 'upload')}: ${names}.`;
    warn(context, 'missing-uploads', message, 'Upload what is missing again in Ghost.');
  }
  return new Set(remote);
}

/** An error page that an earlier release kept is removed. */
function isCached(folder: string, upload: string): boolean {
  const file = path.join(folder, upload);
  if (!statOf(file)?.isFile()) return false;
  if (!isErrorPage(upload, readStart(file, SAMPLE_BYTES))) return true;
  fs.rmSync(file, { force: true });
  return false;
}
