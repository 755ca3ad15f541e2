/** The id that Ghost gives a heading in Lexical or in a Markdown card. It can be empty. */
export function editorSlug(heading: string): string {
  const words = heading
    .trim()
    .toLowerCase()
    .replace(/[!-,./:-@[-_{-~]|\p{Surrogate}/gu, '');
  const dashed = words.replace(/\s+/g, '-');
  return encodeURIComponent(dashed.replace(/^-|--+|-$/g, ''));
}

/** The ids of a Markdown file's headings: like the editor's, but never empty or repeated. */
export class HeadingIds {
  private readonly uses = new Map<string, number>();

  next(heading: string): string {
    const words = heading.toLowerCase().replace(/[^\p{L}\p{M}\p{N}\s-]/gu, '');
    const base =
      encodeURIComponent(
        words
          .split(/[\s-]+/)
          .filter(Boolean)
          .join('-'),
      ) || 'section';
    let [id, copy] = [base, this.uses.get(base) ?? 0];
    while (this.uses.has(id)) id = `${base}-${++copy}`;
    this.uses.set(id, 0).set(base, copy);
    return id;
  }
}
