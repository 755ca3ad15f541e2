import type { Fields } from '../../util/values';
import type { SiteView } from '../switches';

const HOUR = 3_600_000;

/** A comment as the comments app takes it. */
export interface Comment {
  readonly id: string;
  readonly parent_id: string | null;
  readonly status: string;
  readonly html: string;
  readonly created_at: string;
  readonly member: Fields;
  readonly replies: readonly Comment[];
  readonly count: { replies: number; direct_replies: number; likes: number };
  readonly [field: string]: unknown;
}

interface Sample {
  /** The letter of its writer, who is "Sample Reader A". */
  readonly by: string;
  readonly hoursAgo: number;
  readonly likes: number;
  readonly html: string;
  readonly replies?: readonly Sample[];
}

const SAMPLES: readonly Sample[] = [
  {
    ...{ by: 'A', hoursAgo: 72, likes: 12 },
    html: '<p>This is a sample comment. Nobody wrote it: the preview shows it so that you can see how comments sit in your theme.</p>',
    replies: [
      { by: 'B', hoursAgo: 50, likes: 2, html: '<p>This is a sample reply.</p>' },
      {
        by: 'A',
        hoursAgo: 26,
        likes: 0,
        html: '<p>A second sample reply, in the same thread.</p>',
      },
    ],
  },
  {
    ...{ by: 'C', hoursAgo: 240, likes: 3 },
    html:
      '<p>This sample is longer. It runs over several lines, to show how wide the column is, and whether the text is easy to read against the background of the page.</p>' +
      '<blockquote><p>It has a quotation.</p></blockquote><p>It also has <a href="#ghost-comments">a link</a>.</p>',
  },
  { by: 'D', hoursAgo: 3, likes: 0, html: '<p>A short sample.</p>' },
];

/** The comments that every post has. */
export function sampleComments({ site, switches }: SiteView): Comment[] {
  const { commentSamples = 'several' } = switches;
  const chosen = { several: SAMPLES, one: SAMPLES.slice(-1), none: [] }[commentSamples];
  const commentOf = (sample: Sample, parent_id: string | null): Comment => {
    const { by, hoursAgo, likes, html, replies = [] } = sample;
    // The app's links to a comment take only hexadecimal ids. No two samples have the same age.
    const id = String(hoursAgo).padStart(24, 'c');
    const member = {
      uuid: `sample-${by}`,
      name: `Sample Reader ${by}`,
      expertise: 'Not a real person',
    };
    return {
      ...newComment({ id, parent_id, html, member }, site.clock() - hoursAgo * HOUR),
      replies: replies.map((reply) => commentOf(reply, id)),
      count: { replies: replies.length, direct_replies: replies.length, likes },
    };
  };
  return chosen.map((sample) => commentOf(sample, null));
}

export function newComment(
  { member, ...own }: Pick<Comment, 'id' | 'parent_id' | 'html' | 'member'>,
  time: number,
): Comment {
  const { uuid, name, expertise = null, avatar_image = null } = member;
  return {
    ...own,
    ...{ in_reply_to_id: null, in_reply_to_snippet: null, edited_at: null },
    ...{ status: 'published', pinned: false, liked: false, disliked: false },
    created_at: new Date(time).toISOString(),
    member: { id: uuid, uuid, name, expertise, avatar_image },
    replies: [],
    count: { replies: 0, direct_replies: 0, likes: 0 },
  };
}
