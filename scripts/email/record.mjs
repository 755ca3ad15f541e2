#!/usr/bin/env node
// Records the blocks of text in live Ghost's email previews, for test/email/recorded.test.ts.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { callAdmin } from '../ghost/admin.cjs';
import { bundledTheme, GHOST_VERSION, startGhost } from '../ghost/ghost.cjs';
import { blocksOf, NEWSLETTERS, POSTS, READERS } from './cases.cjs';

const RECORDING = new URL('../../test/email/recording.json', import.meta.url);
const DEMO = fileURLToPath(new URL('../../fixtures/sites/demo/export.json', import.meta.url));

const theme = bundledTheme('source');
const ghost = await startGhost({ theme, exportFile: DEMO, url: 'http://example.test' });
try {
  const { tiers } = await callAdmin(ghost, 'tiers/');
  const slugs = new Map();
  for (const each of NEWSLETTERS) {
    const { newsletters } = await callAdmin(ghost, 'newsletters/', { newsletters: [each] });
    slugs.set(each.slug, newsletters[0].slug);
  }
  const emails = [];
  for (const { newsletter, ...post } of POSTS) {
    const draft = {
      ...post,
      lexical: JSON.stringify(post.lexical),
      mobiledoc: JSON.stringify(post.mobiledoc),
      tiers: post.tiers?.map((slug) => ({ id: tiers.find((tier) => tier.slug === slug).id })),
    };
    const [{ id }] = (await callAdmin(ghost, 'posts/', { posts: [draft] })).posts;
    for (const { status, tier } of READERS) {
      const query = new URLSearchParams({
        newsletter: slugs.get(newsletter),
        member_status: status,
        ...(tier && { member_tier: tier }),
      });
      const answer = await callAdmin(ghost, `email_previews/posts/${id}/?${query}`);
      const [{ subject, html }] = answer.email_previews;
      emails.push({ slug: post.slug, status, tier, subject, blocks: blocksOf(html) });
    }
  }
  const recording = { version: 1, ghost: GHOST_VERSION, emails };
  fs.writeFileSync(RECORDING, `${JSON.stringify(recording, null, 2)}\n`);
  console.log(`Recorded ${emails.length} emails.`);
} finally {
  await ghost.stop();
}
