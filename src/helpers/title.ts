import { defineHelper } from './runtime/helper';
import { escape, safe } from './shared/markup';

export const title = defineHelper({
  name: 'title',
  summary: 'Prints the title of the post in scope.',
  needs: ['title'],
  dependsOn: 'scope',
  traps: ['The title is escaped even in triple braces.'],
  run: ({ scope }) => safe(escape(scope.title || '')),
});
