import { defineHelper } from './kit/helper';
import { safe } from './kit/markup';

/** `{{encode title}}`. For an empty value, Ghost encodes the name of an object. */
export const encode = defineHelper('encode', ({ args }) =>
  safe(encodeURIComponent(Buffer.from(String(args[0] || {})).toString())),
);
