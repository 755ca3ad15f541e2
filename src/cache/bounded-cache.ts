import { LRUCache } from 'lru-cache';

const ENTRY_OVERHEAD = 100;

/** An LRU cache whose bound is in bytes, keys and bookkeeping included. */
export class BoundedCache<Value, Key extends string | number = string> extends LRUCache<
  Key,
  Value & {}
> {
  constructor(maxBytes: number, bytesOf: (value: Value) => number = () => ENTRY_OVERHEAD) {
    super({
      maxSize: maxBytes,
      sizeCalculation: (value, key) =>
        ENTRY_OVERHEAD + textBytes(String(key)) + Math.ceil(bytesOf(value)),
    });
  }

  /** The cached value, or else the one that `make` gives, which is then cached. */
  remember(key: Key, make: () => Value): Value {
    let value = this.get(key) as Value | undefined;
    if (value === undefined) this.set(key, (value = make()) as Value & {});
    return value;
  }
}

export const KB = 1024;
export const MB = 1024 * KB;

/** An upper bound: a character takes one byte or two. */
export const textBytes = (text: string): number => text.length * 2;
