import { defineHelper } from './runtime/helper';

/** `{{{{raw}}}}{{left as it is}}{{{{/raw}}}}` */
export const raw = defineHelper('raw', (call) => call.block(call.self));
