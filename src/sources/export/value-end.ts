const [QUOTE, BACKSLASH, COMMA] = [0x22, 0x5c, 0x2c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

/** Finds where one JSON value ends, across any number of chunks. JSON.parse then checks it. */
export class ValueEnd {
  private depth = 0;
  private inString = false;
  /** 1 when a chunk ended in a backslash. */
  private skip = 0;

  /** The index just past the value, or -1 if it goes on beyond these bytes. */
  find(bytes: Uint8Array, from: number): number {
    const { length } = bytes;
    let index = from + this.skip;
    while (index < length) {
      if (this.inString) {
        let byte = 0;
        while (index < length && (byte = bytes[index++] ?? 0) !== QUOTE) {
          if (byte === BACKSLASH) index++;
        }
        if (byte !== QUOTE) break;
        this.inString = false;
        if (this.depth === 0) return index;
        continue;
      }
      const byte = bytes[index++] ?? 0;
      if (byte === QUOTE) this.inString = true;
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) this.depth++;
      else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
        if (this.depth === 0) return index - 1;
        if (--this.depth === 0) return index;
      } else if (this.depth === 0 && (byte === COMMA || byte <= 0x20)) return index - 1;
    }
    this.skip = index - length;
    return -1;
  }
}
