import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

/** `{{concat "tag:" slug separator=""}}`. As on Ghost, the result is not escaped. */
export const concat = defineHelper('concat', ({ args, hash }) =>
  safe(args.flat().join(String(hash.separator || ''))),
);
