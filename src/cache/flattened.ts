/** Joined text is a tree of its parts, which every page that includes it would walk again. */
export function flattened(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le');
}
