import type { ContentRecords, PostRecord } from '../../content/records';
import { type Fields, fieldsOf } from '../../util/values';

/**
 * The records in the tables of a Ghost export. Only records are written, and never a row as the
 * API gave it, so what src/content/records.ts does not list cannot get into the file.
 */
export function tablesOf(records: ContentRecords): Fields {
  const { posts } = records;
  const links = (column: string, idsOf: (post: PostRecord) => readonly string[]): Fields[] =>
    posts.flatMap((post) =>
      idsOf(post).map((id, order) => ({ post_id: post.id, [column]: id, sort_order: order })),
    );
  return {
    posts: posts.map(rowOf),
    posts_tags: links('tag_id', (post) => post.tagIds),
    posts_authors: links('author_id', (post) => post.authorIds),
    posts_products: links('product_id', (post) => post.tierIds),
    tags: records.tags.map(rowOf),
    users: records.authors.map(rowOf),
    products: records.tiers.map(rowOf),
    newsletters: records.newsletters.map(rowOf),
    recommendations: records.recommendations.map(rowOf),
    settings: { ...records.settings, is_private: records.isPrivate ?? false },
  };
}

function rowOf(record: object): Fields {
  const fields = Object.entries(record).filter(([key]) => !key.endsWith('Ids'));
  return Object.fromEntries(
    fields.map(([key, value]) => [
      key,
      key.endsWith('_at') && typeof value === 'number' ? new Date(value).toJSON() : value,
    ]),
  );
}

/** A row on each line: a large site does not fit in one string, and a diff stays readable. */
export function* exportLines(tables: Fields, now: number): Generator<string> {
  const { settings, ...lists } = tables;
  const settingRows = Object.entries(fieldsOf(settings)).map(([key, value]) => ({ key, value }));
  yield `{"meta":{"exported_on":${now}},"data":{`;
  for (const [at, [name, rows]] of Object.entries({ ...lists, settings: settingRows }).entries()) {
    yield `${at > 0 ? ',' : ''}\n"${name}":[`;
    for (const [index, row] of rows.entries())
      yield `${index > 0 ? ',' : ''}\n${JSON.stringify(row)}`;
    yield '\n]';
  }
  yield '\n}}\n';
}
