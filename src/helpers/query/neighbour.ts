import { BuiltFilter } from '../../api/pipeline';
import { type Fields, fieldsOf, firstText } from '../../util/values';
import type { Filter } from '../../query/filter';
import type { Call } from '../runtime/helper';
import { callApi, QUERY_ELSE_VARIABLES, queryBlock } from './query-block';
import { isPost } from '../shared/resources';
import type { HelperDeclaration } from '../runtime/declaration';

const SHARED_FIELDS = ['primary_tag', 'primary_author'];

export const NEIGHBOUR_DECLARATION: Pick<HelperDeclaration, 'options' | 'block' | 'traps'> = {
  options: {
    in: {
      summary: 'Looks only at posts with the same primary tag or primary author.',
      values: [...SHARED_FIELDS, 'author'],
    },
  },
  block: { scope: 'post', elseVariables: QUERY_ELSE_VARIABLES },
  traps: [
    'It renders `{{else}}` on a page, in a preview, and wherever no post is in scope.',
    '`in="author"` has no effect. Write `in="primary_author"`.',
    'A post for specific tiers is locked, even for a member of one of those tiers.',
    'Inside the block, `{{feature_image_caption}}` is escaped.',
  ],
};

/** The shared body of `{{#prev_post}}` and `{{#next_post}}`. */
export function neighbour(call: Call, direction: 'older' | 'newer'): string | undefined {
  return queryBlock(call, () => {
    const { scope, page } = call;
    if (!isPost(scope) || scope.page || page.contexts.includes('preview')) return call.otherwise();

    const isOlder = direction === 'older';
    // `fields` may have left the date out.
    const published = String(scope.published_at ?? new Date(page.now()).toISOString());
    const parts: Filter[] = [
      { kind: 'noneOf', key: 'slug', values: [String(scope.slug)] },
      { kind: isOlder ? 'lte' : 'gt', key: 'published_at', value: published },
    ];
    const key = SHARED_FIELDS.find((each) => each === call.hash.in);
    const slug = key && firstText(fieldsOf(scope[key]).slug);
    if (key && slug) parts.push({ kind: 'oneOf', key, values: [slug] });

    const { posts } = callApi(call, page.site.api.posts.browse, {
      filter: new BuiltFilter({ kind: 'and', parts }),
      order: isOlder ? 'published_at desc' : 'published_at asc',
      include: 'authors,tags,tiers',
      limit: 1,
    });
    const [post] = posts as Fields[];
    return post ? call.block(post, call.frame()) : call.otherwise();
  });
}
