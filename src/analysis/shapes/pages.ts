/** The data at the top of each kind of template. */
import {
  type FieldShape,
  hidden,
  html,
  many,
  number,
  one,
  optional,
  record,
  type RecordShape,
  text,
  texts,
  UNKNOWN,
} from '../shape';
import { PAGINATION, POST, UNCOUNTED_AUTHOR, UNCOUNTED_TAG } from './resources';

const INTERNAL = hidden({ type: UNKNOWN, summary: 'For the template engine.' });

export const ON_EVERY_PAGE = {
  relativeUrl: text('The path that was requested, without the subdirectory.'),
  context: texts("The page's contexts, which {{#is}} tests."),
  version: hidden(text("Ghost's version.")),
  safeVersion: hidden(text("Ghost's version, without its last number.")),
  member: hidden({ type: UNKNOWN, summary: 'Use @member.' }),
  blockCache: INTERNAL,
  settings: INTERNAL,
  _locals: INTERNAL,
};

export const BODY = html('In a layout, the page that it wraps. Print it as {{{body}}}.');

const LIST = {
  posts: many(POST, 'The posts of this page of the list.'),
  pagination: one(PAGINATION, 'Where this page is in the list.'),
};

const PAGE_AS_POST = { ...POST, label: 'a page' };

/** What each kind of page has besides `ON_EVERY_PAGE`. */
export const PAGE_DATA = {
  list: LIST,
  tag: { ...LIST, tag: one(UNCOUNTED_TAG, 'The tag whose archive this is.') },
  author: { ...LIST, author: one(UNCOUNTED_AUTHOR, 'The author whose archive this is.') },
  post: { post: one(POST, 'The post.') },
  page: { post: one(PAGE_AS_POST, 'The page.'), page: one(PAGE_AS_POST, 'The same page.') },
  error: {
    statusCode: number('The HTTP status, such as 404.'),
    message: text('What went wrong.'),
    errorDetails: {
      type: UNKNOWN,
      summary: "A list of a theme's errors, on Ghost. Usually empty.",
    },
  },
  private: {
    error: optional(
      one(record('an error', { message: text('What went wrong.') }), 'Set after a wrong password.'),
    ),
  },
};

/** `label` names the page in messages: `a tag's archive`. */
export function pageShape(label: string, data: Readonly<Record<string, FieldShape>>): RecordShape {
  return record(label, { ...ON_EVERY_PAGE, ...data });
}
