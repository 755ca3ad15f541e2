import { postClassesOf } from '../context/classes';
import { defineHelper } from './kit/helper';
import { escape, safe } from './kit/markup';

/** `<article class="{{post_class}}">` */
export const postClass = defineHelper('post_class', ({ scope }) =>
  safe(escape(postClassesOf(scope).join(' '))),
);
