/** Mono, 8-bit, 8 kHz. A `<video>` plays it too. */
exports.silentWav = (seconds) => {
  const wav = Buffer.alloc(44 + 8000 * seconds, 128);
  wav.write('RIFF....WAVEfmt ....................data');
  const fields = {
    4: wav.length - 8,
    16: 16,
    20: 0x10001,
    24: 8000,
    28: 8000,
    32: 0x80001,
    40: wav.length - 44,
  };
  for (const [offset, value] of Object.entries(fields)) wav.writeUInt32LE(value, Number(offset));
  return wav;
};
