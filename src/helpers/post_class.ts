import { postClassesOf } from '../context/classes';
import { recordOf } from '../util/values';
import { defineHelper } from './runtime/helper';
import { escape, safe } from './shared/markup';

/** `<article class="{{post_class}}">` */
export const postClass = defineHelper('post_class', (call) => {
  const { scope } = call;
  const names = call.filtered('post_class', postClassesOf(scope), recordOf(scope.post) ?? scope);
  return safe(escape(names?.join(' ')));
});
