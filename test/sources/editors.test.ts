import { loadTables } from './support';

async function render(fields) {
  const { records, diagnostics } = await loadTables({ posts: [{ slug: 'bare', ...fields }] });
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
    '<p><a href="/x"><em>a</em>&amp;</a><br></p><ul><li>i</li></ul><p><strong>m</strong></p>' +
      '<pre><code class="language-js">a&lt;b</code></pre>',
  );
});

it('names the post when any of it is left out', async () => {
  const closed = { type: 'html', html: 'Closed', visibility: { web: { nonMember: false } } };
  expect(await render(lexical({ type: 'audio' }, closed, { type: 'horizontalrule' }))).toEqual({
    html: '<hr>',
    warnings: [expect.stringMatching(/post "bare".*left out: audio, html/)],
  });
  expect((await render({ mobiledoc: '{"broken' })).warnings).toEqual([
    expect.stringMatching(/post "bare".*Mobiledoc cannot be read/),
  ]);
});
