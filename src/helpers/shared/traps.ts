export const IGNORED_PARTIAL_TRAP =
  "The theme's own partial is ignored unless some template has a `{{> partial}}` tag.";

export const LEAKED_SCOPE_TRAP =
  'The values that it passes to the partial stay in scope afterwards, and replace fields of the same name.';
