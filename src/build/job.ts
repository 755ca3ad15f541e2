import type { DependencyReading } from '../cache/dependencies';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { LinkTarget } from '../links/collector';
import type { StagedFile } from './staging-folder';

/** One request, and the file for its response. */
export interface Job {
  readonly kind: 'page' | 'not-found' | 'document' | 'file' | 'redirect';
  readonly address: string;
  readonly file: string;
  /** An `index.html` that repeats a document, for hosts that give nothing else for a folder. */
  readonly htmlCopy?: string;
}

/** All that a job leaves behind. It is sent between threads, and kept for the next build. */
export interface JobResult {
  readonly job: Job;
  readonly files: readonly StagedFile[];
  readonly links: readonly LinkTarget[];
  readonly diagnostics: readonly Diagnostic[];
  /** The address and its status, if it gave an error. */
  readonly failure?: string;
  /** Its text names the Ghost site from which the content was fetched. */
  readonly hasSourceUrl?: boolean;
  /** What it was made from. Without this, the next build runs the job again. */
  readonly readings?: readonly DependencyReading[];
}
