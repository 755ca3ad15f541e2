// Grows the reference site to any number of posts, the same way each time.
const fs = require('node:fs');

function writeLargeSite(referenceExport, postCount, file) {
  const site = JSON.parse(fs.readFileSync(referenceExport, 'utf8'));
  const { data } = site.db[0];
  const models = data.posts.filter((post) => post.slug.startsWith('entry-'));
  const id = (kind, index) => kind + index.toString(16).padStart(23, '0');
  const tagCount = Math.max(10, Math.round(postCount / 50));
  const tags = Array.from({ length: tagCount }, (_, i) => ({
    ...data.tags[1],
    id: id('1', i),
    name: `Topic ${i}`,
    slug: `topic-${i}`,
  }));
  const authors = data.users.filter((user) =>
    data.posts_authors.some((row) => row.author_id === user.id),
  );
  data.tags.push(...tags);
  // The posts are written one at a time, since together they may be more than a string holds.
  const postsAt = (json) =>
    json.indexOf('"posts":[') + '"posts":'.length + JSON.stringify(data.posts).length - 1;
  const before = JSON.stringify(site);
  const descriptor = fs.openSync(file, 'w');
  fs.writeFileSync(descriptor, before.slice(0, postsAt(before)));
  for (let i = 0; i < postCount; i++) {
    const model = models[i % models.length];
    const at = new Date(Date.UTC(2022, 0) - i * 3 * 3_600_000)
      .toISOString()
      .slice(0, 19)
      .replace('T', ' ');
    const post = {
      ...model,
      id: id('2', i),
      comment_id: id('2', i),
      uuid: `00000000-0000-4000-8000-${String(i).padStart(12, '0')}`,
      slug: `post-${i}`,
      title: `${model.title} ${i}`,
      html: `<p>Post ${i}.</p>${model.html.repeat(3)}`,
      plaintext: `Post ${i}.\n\n${model.plaintext.repeat(3)}`,
      featured: Number(i % 40 === 0),
      published_at: at,
      updated_at: at,
    };
    fs.writeFileSync(descriptor, `,${JSON.stringify(post)}`);
    data.posts_authors.push({
      id: id('3', i),
      post_id: post.id,
      author_id: authors[i % authors.length].id,
      sort_order: 0,
    });
    [...new Set([i % tagCount, (i * 7 + 3) % 10])].forEach((tag, order) => {
      data.posts_tags.push({
        id: id('4', i * 2 + order),
        post_id: post.id,
        tag_id: tags[tag].id,
        sort_order: order,
      });
    });
  }
  const after = JSON.stringify(site);
  fs.writeFileSync(descriptor, after.slice(postsAt(after)));
  fs.closeSync(descriptor);
}

module.exports = { writeLargeSite };
