import { defineHelper } from './runtime/helper';
import { safe } from './shared/markup';

const STYLE =
  'display:inline-grid;place-items:center;width:32px;height:32px;padding:0;border:0;' +
  'background:none;color:inherit;cursor:pointer';
const LENS =
  '<svg width="20" height="20" viewBox="0 0 20 20" fill="none" stroke="currentColor" ' +
  'stroke-width="1.7" stroke-linecap="round" aria-hidden="true">' +
  '<circle cx="8.4" cy="8.4" r="6.6"/><path d="m13.2 13.2 5 5"/></svg>';

export const search = defineHelper({
  name: 'search',
  summary: "Prints a button that opens Ghost's search.",
  dependsOn: 'arguments',
  run: () =>
    safe(
      `<button class="gh-search-icon" aria-label="search" data-ghost-search style="${STYLE}">${LENS}</button>`,
    ),
});
