/** Room after the text, for a caller that marks its end and reads a little ahead. */
const SPARE_UNITS = 8;
/** Holds nothing from one use to the next. */
const SCRATCH = roomFor(2 ** 19);

export interface CodeUnits {
  readonly bytes: Buffer;
  readonly units: Uint16Array;
}

/** The text as UTF-16, at the start of a buffer that the next call may overwrite. */
export function codeUnitsOf(text: string): CodeUnits {
  const room = text.length + SPARE_UNITS <= SCRATCH.units.length ? SCRATCH : roomFor(text.length);
  room.bytes.write(text, 'utf16le');
  return room;
}

function roomFor(length: number): CodeUnits {
  const bytes = Buffer.allocUnsafeSlow((length + SPARE_UNITS) * 2);
  return { bytes, units: new Uint16Array(bytes.buffer) };
}
