import { randomBytes } from 'node:crypto';
import type { SiteResponse } from '../../render/response';
import { fieldsOf } from '../../util/values';
import type { SiteView } from '../switches';
import { accountOf } from './account';
import { json, NO_CONTENT, refusal } from './responses';
import type { MembersRequest, MembersRoute } from './route';
import { type Comment, newComment, sampleComments } from './sample-comments';

/** What the comments app and `{{comment_count}}` ask for. */
export const COMMENT_ROUTES: readonly MembersRoute[] = [
  { on: 'GET comments/counts', respond: counts },
  {
    on: 'GET comments/post/:id',
    respond: ({ view, query }) => list(sorted(sampleComments(view), query.get('order') ?? '')),
  },
  { on: 'GET comments/:id/replies', respond: (request) => list(find(request)?.replies ?? []) },
  {
    on: 'GET comments/:id',
    respond(request) {
      const comment = find(request);
      return comment ? json({ comments: [comment] }) : refusal(404, 'There is no such sample.');
    },
  },
  {
    on: 'POST comments',
    ...{ isForm: true, needsMember: true },
    respond: (request) => echo({ ...request, id: randomBytes(12).toString('hex') }, 201),
  },
  {
    on: 'PUT comments/:id',
    isForm: true,
    needsMember: true,
    respond: (request) => echo(request, 200),
  },
  {
    on: '(?:POST|DELETE) comments/:id/(?:like|dislike|report)',
    ...{ isForm: true, needsMember: true },
    respond: () => NO_CONTENT,
  },
];

function withReplies(view: SiteView): Comment[] {
  return sampleComments(view).flatMap((comment) => [comment, ...comment.replies]);
}

function find({ view, id }: MembersRequest): Comment | undefined {
  return withReplies(view).find((comment) => comment.id === id);
}

/** Gives no counts while comments are off, which leaves `{{comment_count}}` empty as on Ghost. */
function counts({ view, query }: MembersRequest): SiteResponse {
  if (view.site.services.settings.comments_enabled === 'off') return json({});
  const ids = query.get('ids')?.split(',') ?? [];
  const count = withReplies(view).length;
  return json(Object.fromEntries(ids.map((id) => [id, count])));
}

/** The app offers Best, Newest and Oldest. */
function sorted(comments: readonly Comment[], order: string): Comment[] {
  if (order.startsWith('count')) return comments.toSorted((a, b) => b.count.likes - a.count.likes);
  const oldestFirst = comments.toSorted((a, b) => a.created_at.localeCompare(b.created_at));
  return order === 'created_at asc' ? oldestFirst : oldestFirst.reverse();
}

function list(comments: readonly Comment[]): SiteResponse {
  const pagination = {
    page: 1,
    limit: 20,
    pages: 1,
    total: comments.length,
    next: null,
    prev: null,
  };
  return json({ comments, meta: { pagination } });
}

/** Only the page that sent a comment ever sees it. */
function echo({ view, body, id }: MembersRequest, status: number): SiteResponse {
  const sent = fieldsOf(Array.isArray(body.comments) ? body.comments[0] : undefined);
  const parent_id = typeof sent.parent_id === 'string' ? sent.parent_id : null;
  const own = { id, parent_id, html: String(sent.html ?? ''), member: accountOf(view) ?? {} };
  const comment = { ...newComment(own, view.site.clock()), status: sent.status ?? 'published' };
  return json({ comments: [comment] }, status);
}
