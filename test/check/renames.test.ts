import { check, inPost } from './support';

const never = (text) => inPost(`{{#if canonical_url}}${text}{{/if}}`);

async function repairsOf(files) {
  const { findings } = await check(files);
  const removed = findings.filter(({ code }) => code.startsWith('removed-'));
  expect(removed).toHaveLength(1);
  return removed[0].repair;
}

test.each([
  ['{{@blog.title}}', '{{@site.title}}'],
  ['{{img_url @blog.cover}}', '{{img_url @site.cover_image}}'],
  ['{{@blog.lang}}', '{{@site.locale}}'],
  ['{{#@blog}}x{{~/ @blog }}', '{{#@site}}x{{~/ @site }}'],
  ['{{#if @labs.members}}x{{/if}}', '{{#if @site.members_enabled}}x{{/if}}'],
  ['{{tags.[0].image}}', '{{tags.[0].feature_image}}'],
  ['{{#author}}/author{{/author}}', '{{#primary_author}}/author{{/primary_author}}'],
  ['{{else author}}/author', '{{else primary_author}}/author'],
  ['{{author_id}}', '{{primary_author.id}}'],
  ['{{author autolink="false"}}', '{{authors autolink="false"}}'],
  ['{{concat (pageUrl 2)}}', '{{concat (page_url 2)}}'],
  ['{{image absolute="true"}}', '{{img_url feature_image absolute="true"}}'],
  ['{{~ lang ~}}', '{{~ @site.locale ~}}'],
])('%s is safely renamed to %s', async (old, renamed) => {
  const { isSafe, edits } = await repairsOf(never(old));
  const repaired = edits.reduceRight(
    (source, { start, end, text }) => source.slice(0, start) + text + source.slice(end),
    never(old)['post.hbs'],
  );
  expect([isSafe, repaired]).toEqual([true, never(renamed)['post.hbs']]);
});

test.each([
  '{{@blog.ghost_head}}',
  '{{@price.monthly}}',
  '{{#if @labs.subscribers}}x{{/if}}',
  '{{post.author}}',
  '{{#primary_author}}{{image}}{{/primary_author}}',
  '{{subscribe_form a=1}}',
])('%s has no certain successor', async (old) => {
  expect(await repairsOf(never(old))).toBeUndefined();
});
