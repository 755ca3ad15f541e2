import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlanchetteError } from '../../diagnostics/diagnostic';
import { statOf } from '../../files/disk';
import { causeOf, RETRY_STATUS, type RetryPolicy } from '../../sources/live/client';
import { fieldsOf } from '../../util/values';
import { PRIVATE_FILE_MODE } from '../private-files';
import type { PullFolder } from './folder';

export interface DownloadOptions {
  /** Where an upload may be, to be tried in turn. */
  addressesOf(upload: string): readonly string[];
  /** Its time-out is for a pause, since a video may take any time. */
  readonly policy: RetryPolicy;
  progress(line: string): void;
}

const CONCURRENT_DOWNLOADS = 6;
const PROGRESS_STEP = 50;
/** The name is at fault, and not the disk. */
const BAD_NAME = ['ENAMETOOLONG', 'ENOTDIR', 'EISDIR', 'EEXIST', 'EINVAL'];

/** Copies uploads, without the key. Gives those that the site does not serve; throws on a fault. */
export async function downloadUploads(
  uploads: readonly string[],
  folder: PullFolder,
  options: DownloadOptions,
): Promise<Set<string>> {
  const queue = uploads.filter((upload) => !folder.reuseUpload(upload));
  const total = queue.length;
  if (total < uploads.length)
    options.progress(`Kept ${uploads.length - total} uploads from before`);
  const absent = new Set<string>();
  const failures: unknown[] = [];
  let done = 0;
  const work = async (): Promise<void> => {
    for (let upload = queue.shift(); upload && failures.length === 0; upload = queue.shift()) {
      try {
        if (!(await downloadOne(upload, folder, options))) absent.add(upload);
      } catch (error) {
        if (!BAD_NAME.includes(String(fieldsOf(error).code))) return void failures.push(error);
        absent.add(upload);
      }
      if (++done % PROGRESS_STEP === 0 || done === total) {
        options.progress(`Fetched ${done} of ${total} uploads`);
      }
    }
  };
  await Promise.all(Array.from({ length: CONCURRENT_DOWNLOADS }, work));
  if (failures.length > 0) throw failures[0];
  return absent;
}

async function downloadOne(
  upload: string,
  folder: PullFolder,
  { addressesOf, policy }: DownloadOptions,
): Promise<boolean> {
  const encoded = upload.split('/').map(encodeURIComponent).join('/');
  for (const address of addressesOf(upload)) {
    const url = `${address}/content/${encoded}`;
    if (!(await withRetries(url, folder.partialFile(upload), policy))) continue;
    folder.finishUpload(upload);
    return true;
  }
  return false;
}

async function withRetries(url: string, file: string, policy: RetryPolicy): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await resume(url, file, policy.timeoutMs);
    } catch (error) {
      if (fieldsOf(error).syscall) throw error;
      if (attempt >= policy.attempts) {
        throw new PlanchetteError({
          code: 'site-unreachable',
          message: `${url} cannot be read: ${causeOf(error, policy.timeoutMs)}. Any earlier copy is as it was.`,
          hint: 'Run the same command again. It goes on from here.',
        });
      }
      await sleep(policy.firstWaitMs * 2 ** (attempt - 1));
    }
  }
}

/** Adds what `file` still lacks. Ghost never gives an upload's name to other bytes. */
async function resume(url: string, file: string, timeoutMs: number): Promise<boolean> {
  const have = statOf(file)?.size ?? 0;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new DOMException('', 'TimeoutError')), timeoutMs);
  try {
    const { status, headers, body } = await fetch(url, {
      headers: { 'accept-encoding': 'identity', ...(have > 0 && { range: `bytes=${have}-` }) },
      signal: controller.signal,
    });
    const continues = status === 206 && headers.get('content-range')?.startsWith(`bytes ${have}-`);
    const isOutOfStep = status === 416 || (status === 206 && !continues);
    if (isOutOfStep) fs.rmSync(file, { force: true });
    if (isOutOfStep || RETRY_STATUS.test(String(status))) throw new Error(`status ${status}`);
    // Such as the password page of a private site.
    const isPage = headers.get('content-type')?.startsWith('text/html') && !/\.html?$/i.test(url);
    if ((status !== 200 && !continues) || isPage) return false;

    const descriptor = fs.openSync(file, continues ? 'a' : 'w', PRIVATE_FILE_MODE);
    try {
      for await (const part of (body ?? []) as AsyncIterable<Uint8Array>) {
        fs.writeFileSync(descriptor, part);
        timer.refresh();
      }
    } finally {
      fs.closeSync(descriptor);
    }
    return true;
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
