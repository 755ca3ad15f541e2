import { defineHelper } from './kit/helper';
import { safe } from './kit/markup';

/** `{{concat "tag:" slug separator=""}}`. As on Ghost, the result is not escaped. */
export const concat = defineHelper('concat', ({ args, hash }) =>
  safe(args.flat().join(String(hash.separator || ''))),
);
