import { BoundedCache, MB, textBytes } from '../../cache/bounded-cache';

export interface Piece {
  readonly text: string;
  /** Of the rows that a query found. */
  readonly ids?: readonly unknown[];
}

/** What pages with the same contexts share. */
export interface Shelf {
  readonly number: number;
  /** The pieces that read only the site, by their number. Templates read this directly. */
  readonly texts: (string | undefined)[];
}

const SHELVED_BYTES = 8 * MB;
const ID_BYTES = 8;

/** Pieces of visitors' pages that other pages share. */
export class KeptPieces {
  /** By shelf, number and what else they read: an item, or a query's filter. */
  private readonly pieces = new BoundedCache<Piece>(
    16 * MB,
    ({ text, ids }) => textBytes(text) + (ids?.length ?? 0) * ID_BYTES,
  );
  /** Few, since contexts and page sizes come from routes.yaml and never from a request. */
  private readonly shelves = new Map<string, Shelf>();
  private shelvedBytes = 0;

  find(key: string): Piece | undefined {
    return this.pieces.get(key);
  }

  keep(key: string, text: string, ids?: Piece['ids']): void {
    this.pieces.set(key, { text, ids });
  }

  shelfFor(contexts: readonly string[], postsPerPage: unknown): Shelf {
    const key = `${postsPerPage} ${contexts.join()}`;
    let shelf = this.shelves.get(key);
    if (!shelf) this.shelves.set(key, (shelf = { number: this.shelves.size, texts: [] }));
    return shelf;
  }

  shelve(shelf: Shelf, number: number, text: string): void {
    if (this.shelvedBytes + textBytes(text) > SHELVED_BYTES) return;
    this.shelvedBytes += textBytes(text);
    shelf.texts[number] = text;
  }
}
