import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { ApiError } from '../api/errors';
import { MB } from '../cache/bounded-cache';
import { lazyPackage } from '../util/lazy-package';

const busboy = lazyPackage<typeof import('busboy')>('busboy');

/** The one file that an endpoint takes. */
export interface UploadRule {
  readonly field: string;
  readonly extensions: readonly string[];
  readonly megabytes: number;
}

export interface UploadedFile {
  /** Without any folder. */
  readonly filename: string;
  readonly bytes: Buffer;
}

/** Room for the boundaries, headers and other fields of a form. */
const FORM_OVERHEAD = 64 * 1024;

/** Throws an ApiError. What is left of a refused body is read and dropped. */
export async function readUpload(
  request: IncomingMessage,
  rule: UploadRule,
): Promise<UploadedFile> {
  const { field, extensions } = rule;
  const [file, second] = await readFiles(request, rule);
  if (!file || second) {
    throw new ApiError('ValidationError', `Send one file, in the form's field "${field}".`);
  }
  if (!extensions.includes(path.extname(file.filename).toLowerCase())) {
    const message = `The file's name must end in ${extensions.join(' or ')}.`;
    throw new ApiError('UnsupportedMediaTypeError', message);
  }
  if (file.bytes.length === 0) throw new ApiError('ValidationError', 'The file is empty.');
  if (file.bytes.length > rule.megabytes * MB) throw tooLarge(rule);
  return file;
}

function readFiles(request: IncomingMessage, rule: UploadRule): Promise<UploadedFile[]> {
  const maxBytes = rule.megabytes * MB + FORM_OVERHEAD;
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(rule);
  const parser = parserFor(request, rule);
  return new Promise((resolve, reject) => {
    const files: UploadedFile[] = [];
    let length = 0;
    const stop = (error: ApiError): void => {
      reject(error);
      request.off('data', count).unpipe(parser).resume();
    };
    const count = (chunk: Buffer): void => {
      length += chunk.length;
      if (length > maxBytes) stop(tooLarge(rule));
    };
    const broken = (): void =>
      stop(new ApiError('BadRequestError', 'The form is damaged, or was cut short.'));

    parser.on('file', (field, stream, { filename = '' }) => {
      const chunks: Buffer[] = [];
      stream.on('error', broken);
      if (field !== rule.field) return void stream.resume();
      stream.on('data', (chunk: Buffer) => chunks.push(chunk));
      stream.on('end', () => files.push({ filename, bytes: Buffer.concat(chunks) }));
    });
    parser.on('error', broken).on('close', () => resolve(files));
    // The client may have left while the site was loading.
    if (request.destroyed) return broken();
    request.on('error', broken).on('data', count).pipe(parser);
  });
}

function parserFor({ headers }: IncomingMessage, { field }: UploadRule): import('busboy').Busboy {
  try {
    return busboy()({ headers, defParamCharset: 'utf8' });
  } catch {
    const message = `Send multipart/form-data, with the file in the field "${field}".`;
    throw new ApiError('UnsupportedMediaTypeError', message);
  }
}

function tooLarge({ megabytes }: UploadRule): ApiError {
  return new ApiError('RequestEntityTooLargeError', `The file is larger than ${megabytes} MB.`);
}
