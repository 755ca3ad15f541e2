import { defineHelper } from './kit/helper';
import { escape, safe } from './kit/markup';

/** `{{title}}`, escaped even in triple braces. */
export const title = defineHelper('title', ({ scope }) => safe(escape(scope.title || '')));
