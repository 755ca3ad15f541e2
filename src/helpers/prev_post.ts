import { defineHelper } from './runtime/helper';
import { neighbour } from './query/neighbour';

/** `{{#prev_post in="primary_tag"}}…{{else}}…{{/prev_post}}` */
export const prevPost = defineHelper('prev_post', (call) => neighbour(call, 'older'));
