/** A long string of an export, checked but not decoded. Its bytes last only until the next row. */
export class JsonText {
  constructor(readonly bytes: Buffer) {}

  decode(): string {
    return JSON.parse(this.bytes.toString()) as string;
  }
}
