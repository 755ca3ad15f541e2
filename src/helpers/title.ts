import { defineHelper } from './runtime/helper';
import { escape, safe } from './shared/markup';

/** `{{title}}`, escaped even in triple braces. */
export const title = defineHelper('title', ({ scope }) => safe(escape(scope.title || '')));
