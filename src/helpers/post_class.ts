import { postClassesOf } from '../context/classes';
import { recordOf } from '../util/values';
import { defineHelper } from './runtime/helper';
import { escape, safe } from './shared/markup';

export const postClass = defineHelper({
  name: 'post_class',
  summary:
    'Prints the classes that describe the post in scope, such as its tags and whether it is featured.',
  dependsOn: 'scope',
  run(call) {
    const { scope } = call;
    const names = call.filtered('post_class', postClassesOf(scope), recordOf(scope.post) ?? scope);
    return safe(escape(names?.join(' ')));
  },
});
