/** Numbers slugs that are taken: `hello-2`, `hello-3`. Each count goes on from where it stopped. */
export class SlugNumbers {
  private readonly lastCopy = new Map<string, number>();

  constructor(private readonly isTaken: (slug: string) => boolean) {}

  next(slug: string): string {
    let copy = (this.lastCopy.get(slug) ?? 1) + 1;
    while (this.isTaken(`${slug}-${copy}`)) copy++;
    this.lastCopy.set(slug, copy);
    return `${slug}-${copy}`;
  }
}
