import { PAGE_LABEL, titlesOf } from '../meta/title';
import { defineHelper } from './runtime/helper';

export const metaTitle = defineHelper({
  name: 'meta_title',
  summary: "Prints the page's title, for the `<title>` element.",
  options: {
    page: {
      summary: 'What to add after the first page of a list, with `%` for the page number.',
      default: PAGE_LABEL,
    },
  },
  dependsOn: 'page',
  run: (call) =>
    call.filtered('meta_title', titlesOf(call.page, call.scope, call.hash.page?.toString()).plain),
});
