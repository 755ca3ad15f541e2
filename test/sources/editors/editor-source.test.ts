import { load } from 'cheerio/slim';
import fc from 'fast-check';
import { withBlocksFor } from '../../../src/api/gating';
import { loadTables } from '../support';

async function render(fields) {
  const { records, diagnostics } = await loadTables({
    posts: [{ slug: 'bare', status: 'published', ...fields }],
  });
  return { html: records.posts[0].html, warnings: diagnostics.map(({ message }) => message) };
}

const lexical = (...children) => ({ lexical: JSON.stringify({ root: { children } }) });
const words = (text, format = 0) => ({ type: 'extended-text', text, format });
const node = (type, fields, ...children) => ({ type, ...fields, children });

it('renders Markdown when there is no HTML, and only then', async () => {
  expect(await render({ markdown: '*a*\nb' })).toEqual({
    html: '<p><em>a</em><br>\nb</p>',
    warnings: [],
  });
  expect((await render({ markdown: 'a', html: '<hr>' })).html).toBe('<hr>');
});

it('renders Lexical', async () => {
  const item = (...children) => node('listitem', {}, ...children);
  const result = await render(
    lexical(
      node('extended-heading', { tag: 'h3' }, words('Q & A')),
      node('paragraph', {}, words('<b>', 3), node('link', { url: '/a?b&c' }, words('go'))),
      node(
        'list',
        { listType: 'number', start: 2 },
        item(words('a')),
        item(node('list', {}, item(words('b')))),
      ),
      { type: 'paywall' },
      { type: 'email', html: 'For the newsletter alone' },
      node('paragraph', {}),
    ),
  );
  expect(result).toEqual({
    html:
      '<h3 id="q-a">Q &amp; A</h3><p><strong><em>&lt;b&gt;</em></strong><a href="/a?b&amp;c">go</a></p>' +
      '<ol start="2"><li>a<ul><li>b</li></ul></li></ol><!--members-only-->',
    warnings: [],
  });
});

it('renders Mobiledoc', async () => {
  const mobiledoc = {
    version: '0.3.1',
    markups: [['a', ['href', '/x']], ['em']],
    atoms: [['soft-return', '', {}]],
    cards: [
      ['card-markdown', { markdown: '**m**' }],
      ['code', { code: 'a<b', language: 'js' }],
    ],
    sections: [
      [
        1,
        'p',
        [
          [0, [0, 1], 1, 'a'],
          [0, [], 1, '&'],
          [1, [], 0, 0],
        ],
      ],
      [3, 'ul', [[[0, [], 0, 'i']]]],
      [10, 0],
      [10, 1],
    ],
  };
  expect((await render({ mobiledoc })).html).toBe(
    '<p><a href="/x"><em>a</em>&amp;</a><br></p><ul><li>i</li></ul><p><strong>m</strong></p>\n' +
      '<pre><code class="language-js">a&lt;b</code></pre>',
  );
});

it('keeps a Mobiledoc markup open until the last of its kind is closed', async () => {
  const markups = [['b'], ['a', ['href', '/x/']]];
  const markers = [
    [0, [0], 0, '1'],
    [0, [0], 1, '2'],
    [0, [], 1, '3'],
    [0, [1], 1, '4'],
    [0, [1], 1, '5'],
  ];
  expect((await render({ mobiledoc: { markups, sections: [[1, 'p', markers]] } })).html).toBe(
    '<p><strong>123</strong><a href="/x/">4</a><a href="/x/">5</a></p>',
  );
});

it("keeps a line break's place and formats in Mobiledoc, and each link's own rel", async () => {
  const markups = [['a', ['href', '/a', 'rel', 'me']], ['a', ['href', '/b']], ['b']];
  const markers = [
    [0, [0], 0, 'a'],
    [1, [], 0, 0],
    [0, [], 1, 'b'],
    [0, [1], 1, 'c'],
    [0, [2], 0, 'd'],
    [1, [], 1, 0],
    [0, [], 0, 'e'],
  ];
  const mobiledoc = {
    markups,
    atoms: [['soft-return']],
    sections: [
      [1, 'p', markers],
      [2, '/i.png'],
    ],
  };
  expect((await render({ mobiledoc })).html).toMatch(
    '<p><a href="/a" rel="me">a<br>b</a><a href="/b">c</a><strong>d</strong><br>e</p><figure',
  );
});

it('names the post and whatever is left out, and renders the rest', async () => {
  const source = lexical(
    { type: 'collection' },
    { type: 'constructor' },
    node('paragraph', {}, words('a'), { type: 'image', src: '/a.png' }),
    { type: 'gallery', images: [{ src: '/a.png' }] },
    { type: 'horizontalrule' },
  );
  expect(await render(source)).toEqual({
    html: '<p>a</p><hr>',
    warnings: [
      expect.stringMatching(
        /"bare".*out: collection, constructor, image inside text, gallery images/,
      ),
    ],
  });
  const mobiledoc = { cards: [['before-after', {}]], sections: [[10, 0]] };
  expect((await render({ mobiledoc })).warnings).toEqual([
    expect.stringMatching(/out: before-after/),
  ]);
});

it.each([
  ['broken', { mobiledoc: '{"broken' }],
  [
    'too deep',
    { lexical: `{"root":${'{"type":"link","children":['.repeat(9000)}${']}'.repeat(9000)}}` },
  ],
  ['too deep Markdown', lexical({ type: 'markdown', markdown: '<div>'.repeat(9000) })],
])('says that %s source cannot be read', async (_, source) => {
  expect((await render(source)).warnings).toEqual([
    expect.stringMatching(/"bare".*cannot be read/),
  ]);
});

it("puts the site's uuid in a podcast card, though the settings come after the posts", async () => {
  const { records } = await loadTables({
    posts: [{ slug: 'a', ...lexical({ type: 'transistor' }) }],
    settings: [{ key: 'site_uuid', value: 'abc-1' }],
  });
  expect(records.posts[0].html).toContain('/embed/%7Buuid%7D?ctx=abc-1"');
});

describe('what is not for visitors', () => {
  const paid = { web: { nonMember: false, memberSegment: 'status:-free' } };
  const readersOf = (html) =>
    ['visitor', 'free', 'paid'].filter((reader) =>
      withBlocksFor(reader, html ?? '').includes('Secret'),
    );

  it.each([
    [{ type: 'html', html: 'Secret', visibility: paid }, ['paid']],
    [{ type: 'callout', calloutText: 'Secret', visibility: paid }, ['paid']],
    [{ type: 'html', html: '<!--kg-gated-block:end-->Secret', visibility: paid }, ['paid']],
    [
      { type: 'html', html: 'Secret', visibility: { web: { nonMember: 'false' } } },
      ['free', 'paid'],
    ],
    [{ type: 'html', html: 'Secret', visibility: { emailOnly: true } }, []],
    [{ type: 'email', html: 'Secret', visibility: { web: { nonMember: true } } }, []],
    [{ type: 'email-cta', html: 'Secret' }, []],
  ])('%j is read by %j', async (card, readers) => {
    const { html } = await render({ ...lexical(card), markdown: 'Secret' });
    expect(readersOf(html)).toEqual(readers);
  });

  it('is shown to nobody in a segment that is not known, with a warning', async () => {
    const visibility = { web: { nonMember: false, memberSegment: 'x nonMember:true -->' } };
    expect(await render(lexical({ type: 'html', html: 'Secret', visibility }))).toEqual({
      html: null,
      warnings: [expect.stringContaining('html for the segment "x nonMember:true -->"')],
    });
  });
});

describe("a writer's text", () => {
  const ODD = '"\'><x-tag x-name="1">);x-style:1;<!--members-only-->';
  const BANNER =
    'layout alignment backgroundImageSrc backgroundColor textColor buttonColor buttonTextColor buttonText';
  const FIELDS = {
    audio: 'src title thumbnailSrc duration',
    bookmark: 'url',
    button: 'buttonText buttonUrl alignment',
    'call-to-action': `${BANNER} buttonUrl imageUrl imageWidth imageHeight`,
    callout: 'calloutEmoji backgroundColor',
    codeblock: 'code language',
    file: 'src fileTitle fileCaption fileName fileSize',
    header: `${BANNER} buttonUrl size`,
    image: 'src alt title href cardWidth width height',
    product: 'productImageSrc productButton productUrl',
    signup: `${BANNER} labels successMessage`,
    video: 'src thumbnailSrc customThumbnailSrc cardWidth width height',
  };
  const cardsWith = (value) =>
    Object.entries(FIELDS).flatMap(([type, names]) =>
      [1, 2].map((version) => ({
        ...{
          type,
          version,
          header: 'a',
          style: 'image',
          buttonEnabled: true,
          productButtonEnabled: true,
        },
        ...Object.fromEntries(names.split(' ').map((name) => [name, value])),
        metadata: { title: value, author: value, icon: value, thumbnail: value },
      })),
    );

  it.each(cardsWith(ODD))('stays text in $type, version $version', async (card) => {
    const { html } = await render(lexical(card));
    const $ = load(html);
    expect($('x-tag, [x-name]')).toHaveLength(0);
    expect(html).not.toContain('<!--members-only-->');
    for (const { attribs } of $('[style]')) {
      expect(attribs.style.replace(/url\([^)]*\)/, '')).not.toContain('x-style');
    }
  });

  it('is never a link that runs a script', async () => {
    const script = ' Java\tScript:go()';
    const link = node('paragraph', {}, node('link', { url: script }, words('a')));
    const $ = load((await render(lexical(link, ...cardsWith(script)))).html);
    expect(
      new Set(
        $('a')
          .toArray()
          .map(({ attribs }) => attribs.href || ''),
      ),
    ).toEqual(new Set(['']));
  });

  it('cannot reach out of its card', async () => {
    const { html } = await render(
      lexical({ type: 'toggle', heading: '<i>a', content: 'b</div><!--' }),
    );
    expect(html).toContain('<i>a</i></h4>');
    expect(html).toMatch(/<div class="kg-toggle-content">b(<!---->)?<\/div>\n<\/div>$/);
  });

  it('can be of any type without stopping the load', async () => {
    const values = fc.sample(fc.jsonValue(), { seed: 1, numRuns: 30 });
    const { html } = await render(
      lexical(...values.flatMap(cardsWith), { type: 'horizontalrule' }),
    );
    expect(html).toMatch(/<hr>$/);
    expect(html).not.toMatch(/undefined|NaN|\[object/);
  });
});
