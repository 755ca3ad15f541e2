/** One request, and the file for its response. */
export interface Job {
  readonly kind: 'page' | 'not-found' | 'document' | 'file' | 'redirect';
  readonly address: string;
  readonly file: string;
  /** An `index.html` that repeats a document, for hosts that give nothing else for a folder. */
  readonly htmlCopy?: string;
}
