import fc from 'fast-check';
import { dump } from 'js-yaml';
import { splitFrontMatter } from '../../src/sources/markdown/front-matter';
import { PlanchetteError } from '../../src/diagnostics/diagnostic';
import { errorOf, folderOf, load, png, related, SAVED_AS } from './support';

const loadFiles = (files) => load(folderOf(files));
const withFields = (yaml, body = '') => `---\n${yaml}\n---\n${body}`;
const DATED = 'posts/2024-03-05-a.md';
const postOf = async (text, others = {}) =>
  (await loadFiles({ [DATED]: text, ...others })).records.posts.find(({ slug }) => slug === 'a');
const htmlOf = async (body, others) => (await postOf(body, others)).html;

describe('files', () => {
  it('tells posts, pages, drafts and bundles apart, and skips the rest', async () => {
    const names = [
      '_drafts/idea.md',
      '_posts/2024-03-05-Old Days.markdown',
      'content/posts/trip/index.md',
      'loose.md',
      'pages/about.md',
    ];
    const skipped = [
      'README.md',
      'index.md',
      'content/posts/_index.md',
      '_site/a.md',
      'themes/x/a.md',
      '.git/a.md',
    ];
    const { records } = await loadFiles(
      Object.fromEntries([...names, ...skipped].map((name) => [name, 'Text'])),
    );
    expect(
      records.posts.map(({ slug, type, status, title }) => [slug, type, status, title].join()),
    ).toEqual([
      'idea,post,draft,Idea',
      'old-days,post,published,Old Days',
      'trip,post,published,Trip',
      'loose,post,published,Loose',
      'about,page,published,About',
    ]);
  });

  it('keeps ids when a file moves', async () => {
    const { id, uuid } = await postOf('Before');
    expect((await loadFiles({ 'a/index.md': 'After' })).records.posts).toMatchObject([
      { id, uuid },
    ]);
  });

  it.each(Object.entries(SAVED_AS))('reads files saved with %s', async (_, save) => {
    const [text, site] = [
      withFields('title: Café\ntags:\n  - a', '```\nx\n```\n'),
      'timezone: Asia/Tokyo\n',
    ];
    expect(await postOf(save(text), { 'site.yaml': save(site) })).toEqual(
      await postOf(text, { 'site.yaml': site }),
    );
  });

  it("serves what published posts mention, and not a draft's files or the site's source", async () => {
    const { files } = await loadFiles({
      [DATED]: '[a](talk.pdf) [b](../site.yaml) [c](.env) <img src="/b.png">',
      'posts/b.md': withFields('draft: true\nimage: draft.png', '![](draft.png)'),
      ...Object.fromEntries(
        [
          'posts/talk.pdf',
          'posts/draft.png',
          'posts/.env',
          'posts/notes.txt',
          'static/b.png',
          'site.yaml',
        ].map((name) => [name, '']),
      ),
    });
    expect(files.list()).toEqual(['files/posts/talk.pdf', 'images/static/b.png']);
    expect(files.locate('images/posts/draft.png')).toBeUndefined();
  });
});

describe('front matter', () => {
  it.each([
    [
      'YAML',
      withFields(
        'Title: 3.10\nDATE: 2024-07-01 09:00\nDescription: D\nTags: Road trips, Sea\ncategories: [News]\nAuthor: Ada',
      ),
    ],
    [
      'TOML',
      '+++\ntitle = "3.10"\ndate = 2024-07-01T09:00:00\nsummary = "D"\ntags = ["Road trips", "Sea"]\ncategory = "News"\n[author]\nname = "Ada"\n+++\n',
    ],
    [
      'JSON',
      '{\n"title": "3.10", "publishDate": "2024-07-01T07:00Z", "excerpt": "D",\n"tags": ["News", "Road trips", "Sea"], "authors": ["Ada"]\n}\n',
    ],
  ])("reads %s, with dates in the site's zone", async (_, text) => {
    const { records } = await loadFiles({ 'a.md': text, 'site.yaml': 'timezone: Europe/Berlin' });
    const [post] = records.posts;
    expect(post).toMatchObject({
      title: '3.10',
      custom_excerpt: 'D',
      published_at: Date.parse('2024-07-01T07:00Z'),
    });
    expect(related(records, post, 'tag')).toEqual(['News', 'Road trips', 'Sea']);
    expect(related(records, post, 'author')).toEqual(['Ada']);
  });

  it("splits tags at spaces only in Jekyll's folder", async () => {
    const text = withFields('tags: sea salt');
    const { records } = await loadFiles({ '_posts/a.md': text, 'posts/b.md': text });
    expect(records.tags.map(({ name }) => name)).toEqual(['sea', 'salt', 'sea salt']);
  });

  it.each([
    ['draft: Yes', { status: 'draft' }],
    ['status: publish', { status: 'published' }],
    ['published: 2023-09-09', { status: 'published', published_at: Date.parse('2023-09-09') }],
    ['expiryDate: 2024-06-01', { status: 'draft' }],
    ['permalink: false', { status: 'draft' }],
    ['date: 2023-02-01 10:00 PST', { status: 'published', published_at: Date.parse('2023-02-01') }],
    ['date: 2025-01-01 10:00 PST', { status: 'draft' }],
    ['published: false', { status: 'draft' }],
    ['date: 2030-01-01', { status: 'scheduled' }],
    ['layout: page', { type: 'page', published_at: Date.parse('2024-03-05') }],
    ['tiers: Gold', { visibility: 'tiers', tierIds: [expect.any(String)] }],
    [
      'cover: {image: "https://x.example/a.png", alt: A}',
      { feature_image: 'https://x.example/a.png', feature_image_alt: 'A' },
    ],
    ['images: ["https://x.example/a.png"]', { feature_image: 'https://x.example/a.png' }],
  ])('reads "%s"', async (yaml, fields) =>
    expect(await postOf(withFields(yaml))).toMatchObject(fields),
  );

  it.each([
    [withFields('title: A\ndate: 01/02/2024'), 3, 'ambiguous'],
    [withFields('draft: perhaps'), 2, 'true or false'],
    [withFields('visibility: member'), 2, 'one of public, members'],
    [withFields('draft: false\nDraft: true'), 3, 'also given'],
    [withFields('title: A\n\tb: c'), 3, 'not valid YAML'],
    ['+++\ntitle = "A"\ndate = "soon"\n+++', 3, 'not a date'],
    ['+++\n\ntitle: A\n+++', 3, 'not valid TOML'],
    ['---\ndraft: true\n\nText', 1, 'never closed'],
    ['--\ntitle: A\ndraft: true\n---\nText', 3, 'looks like front matter'],
    ['---js\nconst draft = true;\n---', 1, 'cannot be read'],
    [withFields('status: darft'), 2, 'one of published'],
    [withFields('published: flase'), 2, 'true or false'],
    [withFields('tiers: [[Gold]]'), 2, 'must be text'],
    [Buffer.from('a\né', 'latin1'), 2, 'legacy code page'],
  ])('explains %j, holds it back and goes on', async (text, line, cause) => {
    const { records, diagnostics } = await loadFiles({ 'posts/a.md': text, 'pages/b.md': '' });
    expect(diagnostics).toMatchObject([
      { line, severity: 'warning', message: expect.stringContaining(cause) },
    ]);
    expect(records.posts.filter(({ status }) => status === 'published')).toMatchObject([
      { slug: 'b' },
    ]);
  });

  it('warns of what would otherwise pass unseen', async () => {
    const { diagnostics } = await loadFiles({
      'a.md': withFields('drafts: true', '`{% a %}`\n\n![](gone.png)\n\n{{< b >}}'),
    });
    expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([
      ['unknown-key', 2],
      ['missing-date', undefined],
      ['template-tag', 8],
      ['missing-image', 6],
    ]);
  });

  const runs = { seed: 7, numRuns: 300 };

  it('gives back any title and body', () => {
    const text = fc.string({ unit: fc.constantFrom(...'-+:#"\'{ \nab1.é') });
    const property = fc.property(text, text, (title, body) => {
      const parts = splitFrontMatter(withFields(dump({ title }), body), 'a.md');
      expect([parts.fields.text('title') ?? '', parts.body]).toEqual([title.trim(), body]);
    });
    fc.assert(property, runs);
  });

  it('reads any text, or says where it is wrong', () => {
    const pieces = [
      '---\n',
      '+++\n',
      '{\n',
      '}\n',
      '\n',
      'title',
      'date',
      '__proto__',
      ': ',
      ' = ',
      '"',
      '[',
      ']',
      '&a ',
      '*a',
      '- ',
      '2024-01-01',
      '{toString: 1}',
    ];
    const text = fc
      .array(fc.constantFrom(...pieces), { maxLength: 12 })
      .map((parts) => parts.join(''));
    const property = fc.property(fc.constantFrom('---\n', '+++\n'), text, (fence, inside) => {
      try {
        const { fields } = splitFrontMatter(`${fence}${inside}\n${fence}`, 'a.md');
        fields.text('title');
        fields.date('UTC', 'date');
      } catch (error) {
        expect(error).toBeInstanceOf(PlanchetteError);
        expect(error.diagnostic.file).toBe('a.md');
      }
    });
    fc.assert(property, runs);
  });
});

describe('cards', () => {
  it('makes a lone image a card with its caption, size and srcset', async () => {
    const at = (size) => `__GHOST_URL__/content/images/${size}posts/a%20b.png`;
    expect(
      await htmlOf('![A "b"](<a b.png#wide> "By *me*")', { 'posts/a b.png': png(1200, 800) }),
    ).toBe(
      '<figure class="kg-card kg-image-card kg-width-wide kg-card-hascaption">' +
        `<img src="${at('')}" class="kg-image" alt="A &quot;b&quot;" loading="lazy" width="1200" height="800" ` +
        `srcset="${at('size/w600/')} 600w, ${at('size/w1000/')} 1000w, ${at('')} 1200w" sizes="(min-width: 1200px) 1200px">` +
        '<figcaption>By <em>me</em></figcaption></figure>',
    );
  });

  it.each([
    [
      'See ![a](//x.example/a.png)',
      '<p>See <img src="//x.example/a.png" alt="a" loading="lazy"></p>',
    ],
    [
      '## Q & `A`\n## Q & A\n## B {#own}',
      '<h2 id="q-a">Q &amp; <code>A</code></h2>\n<h2 id="q-a-1">Q &amp; A</h2>\n<h2 id="own">B</h2>',
    ],
    [
      '```js caption="<A>"\n1 < 2\n```',
      '<figure class="kg-card kg-code-card"><pre><code class="language-js">1 &lt; 2</code></pre><figcaption>&lt;A&gt;</figcaption></figure>',
    ],
    ['[a](2024-03-05-a.md#b)', '<p><a href="__GHOST_URL__/a/#b">a</a></p>'],
    [
      '```bookmark\nurl: https://x.example/\ntitle: A <b>\npublisher: P\n```',
      '<figure class="kg-card kg-bookmark-card"><a class="kg-bookmark-container" href="https://x.example/"><div class="kg-bookmark-content">' +
        '<div class="kg-bookmark-title">A &lt;b&gt;</div><div class="kg-bookmark-metadata"><span class="kg-bookmark-author">P</span></div></div></a></figure>',
    ],
  ])('renders %j', async (body, html) => expect(await htmlOf(body)).toBe(html));

  it('renders footnotes', async () => {
    expect(await htmlOf('A[^n]\n\n[^n]: B')).toMatch(
      /<sup class="footnote-ref">.*<li id="fn1" class="footnote-item"><p>B/s,
    );
  });

  it('closes a post at its paywall, but not at one shown as code', async () => {
    expect(await postOf('A\n\n<!-- Members only -->\n\nB')).toMatchObject({
      visibility: 'members',
      html: '<p>A</p>\n<!--members-only-->\n<p>B</p>',
    });
    expect((await postOf('`<!--members-only-->`')).visibility).toBe('public');
  });
});

describe('site.yaml', () => {
  it('gives settings, navigation, tags, authors, tiers and custom settings', async () => {
    const site = {
      Title: 'Tides',
      logo: 'logo.png',
      titel: 'Slip',
      navigation: [{ label: 'Home', url: '/' }, { About: '/about/' }],
      settings: { secondaryNavigation: { RSS: '/rss/' } },
      tags: { sea: { name: 'The Sea' } },
      authors: [{ name: 'Ada L', slug: 'ada' }],
      tiers: [{ name: 'Gold', monthly_price: 500, benefits: ['All'] }],
      custom: { show_logo: false, layout: 'Wide' },
    };
    const { records, diagnostics } = await loadFiles({
      'site.yaml': dump(site),
      'logo.png': png(1, 1),
      [DATED]: withFields('tags: sea\nauthor: ada l'),
    });
    expect(records.settings).toEqual({
      title: 'Tides',
      logo: '__GHOST_URL__/content/images/logo.png',
      navigation: [
        { label: 'Home', url: '/' },
        { label: 'About', url: '/about/' },
      ],
      secondary_navigation: [{ label: 'RSS', url: '/rss/' }],
      paid_members_enabled: true,
    });
    expect(records).toMatchObject({
      tags: [{ name: 'The Sea', slug: 'sea' }],
      authors: [{ slug: 'ada' }],
      tiers: [{ slug: 'gold', monthly_price: 500, benefits: ['All'] }],
      customSettings: [
        { key: 'show_logo', value: false },
        { key: 'layout', value: 'Wide' },
      ],
    });
    expect(diagnostics).toMatchObject([{ line: 3, hint: 'Did you mean "title"?' }]);
  });

  it.each([
    ['timezone: Mars/Base', 'no time zone'],
    ['version: 2', 'must be 1'],
    ['tiers: [{name: A, monthly_price: 4.99}]', 'whole number'],
    ['navigation: [{label: A}]', '"url" is missing'],
  ])('explains "%s"', async (yaml, cause) => {
    expect(await errorOf(loadFiles({ 'site.yaml': yaml }))).toMatchObject({
      line: 1,
      message: expect.stringContaining(cause),
    });
  });
});
