import { decodeJson } from '../../content/long-text';

/** A long string of an export, checked but not decoded. Its bytes last only until the next row. */
export class JsonText {
  constructor(readonly bytes: Buffer) {}

  decode(): string {
    return decodeJson(this.bytes);
  }
}
