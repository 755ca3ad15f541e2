interface Entry<Value> {
  readonly value: Value;
  readonly bytes: number;
}

const ENTRY_OVERHEAD = 100;

/**
 * Keeps what was used lately, within a budget of bytes. Entries live in two generations, and the
 * older is dropped whole, so that a hit costs one look-up and no bookkeeping.
 */
export class BoundedCache<Value, Key extends string | number = string> {
  private young = new Map<Key, Entry<Value>>();
  private old = new Map<Key, Entry<Value>>();
  private youngBytes = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly bytesOf: (value: Value) => number = () => ENTRY_OVERHEAD,
  ) {}

  get(key: Key): Value | undefined {
    const recent = this.young.get(key);
    if (recent) return recent.value;
    const aged = this.old.get(key);
    if (aged) this.keep(key, aged);
    return aged?.value;
  }

  set(key: Key, value: Value): void {
    const keyBytes = typeof key === 'string' ? key.length * 2 : 0;
    this.keep(key, { value, bytes: ENTRY_OVERHEAD + keyBytes + this.bytesOf(value) });
  }

  remember(key: Key, make: () => Value): Value {
    let value = this.get(key);
    if (value === undefined) this.set(key, (value = make()));
    return value;
  }

  private keep(key: Key, entry: Entry<Value>): void {
    const generationBytes = this.maxBytes / 2;
    if (entry.bytes > generationBytes) return;
    if (this.youngBytes + entry.bytes > generationBytes) {
      [this.old, this.young, this.youngBytes] = [this.young, new Map(), 0];
    }
    this.young.set(key, entry);
    this.youngBytes += entry.bytes;
  }
}

export const KB = 1024;
export const MB = 1024 * KB;

/** An upper bound: V8 stores a character in one byte or two. */
export const textBytes = (text: string): number => text.length * 2;
