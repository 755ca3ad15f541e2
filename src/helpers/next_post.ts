import { defineHelper } from './runtime/helper';
import { neighbour } from './query/neighbour';

/** `{{#next_post in="primary_tag"}}…{{else}}…{{/next_post}}` */
export const nextPost = defineHelper('next_post', (call) => neighbour(call, 'newer'));
