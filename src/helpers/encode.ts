import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

/** `{{encode title}}`. For an empty value, Ghost encodes the name of an object. */
export const encode = defineHelper('encode', ({ args }) =>
  safe(encodeURIComponent(Buffer.from(String(args[0] || {})).toString())),
);
