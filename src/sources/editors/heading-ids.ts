/** The ids of one post's headings, in the form that Ghost's editor gives them. */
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
