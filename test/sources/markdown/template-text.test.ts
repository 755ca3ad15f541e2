import { folderOf, load } from '../support';

const loadBody = (body, folder = '_posts') =>
  load(folderOf({ [`${folder}/2024-01-02-a.md`]: body }));
const postOf = async (body, folder?) => (await loadBody(body, folder)).records.posts[0];
const CARD = '<pre><code class="language-html">&lt;i&gt;\n\n*a*</code></pre>';

it.each([
  ['{% highlight html linenos %}\n<i>\n\n*a*\n{% endhighlight %}', CARD],
  ['{%- highlight html -%}\n{% raw %}\n<i>\n\n*a*\n{% endraw %}\n{%- endhighlight -%}', CARD],
  [
    'A\n{{< highlight html "linenos=table" >}}\n<i>\n\n*a*\n{{< / highlight >}}',
    `<p>A</p>\n${CARD}`,
  ],
  ['<div>\n{{% code lang="html" %}}\n<i>\n\n*a*\n{{% /code %}}\n</div>', `<div>\n${CARD}\n</div>`],
  ['    {% codeblock lang:html %}\n<i>\n\n*a*\n{% endcodeblock %}', CARD],
  ['A {% highlight html %}<i>{% endhighlight %} b', '<p>A <code>&lt;i&gt;</code> b</p>'],
  ['{% raw %}<i>{% a %}{% endraw %} <b>c</b>', '<p>&lt;i&gt;{% a %} <b>c</b></p>'],
  ['```\n{% raw %}\n{{ a }}\n{% endraw %}\n```', '<pre><code>{{ a }}</code></pre>'],
  ['`{% highlight a %}` <b>c</b>', '<p><code>{% highlight a %}</code> <b>c</b></p>'],
  [
    '- ```\n  a\n  ```\n\n{% highlight html %}\n<i>\n\n*a*\n{% endhighlight %}',
    `<ul>\n<li>\n<pre><code>a</code></pre>\n</li>\n</ul>\n${CARD}`,
  ],
  ['A{% comment %} secret {% endcomment %}', '<p>A</p>'],
])('renders %j', async (body, html) => {
  const { records, diagnostics } = await loadBody(body);
  expect([records.posts[0].html, diagnostics]).toEqual([html, []]);
});

it.each([
  '{{< tabs >}}\n{{< tab >}}\n<script>a</script>\n{{< /tab >}}\n\n<script>\n{{< /tabs >}}',
  '{% if a %}\n\n<script>a</script>\n\n{% endif %}',
  '{% highlight html %}\n<script>a</script>',
  '{% include a.html b="<script>" %} {{<script>}}',
])('shows the HTML in %j as text, and warns', async (body) => {
  const { records, diagnostics } = await loadBody(body);
  expect(records.posts[0].html).toContain('&lt;script');
  expect(records.posts[0].html).not.toContain('<script');
  expect(diagnostics).toMatchObject([{ code: 'template-tag', line: 1 }]);
});

it.each([
  '{% if a %}\n\n<!--members-only-->\n\nB{% endif %}',
  '{{< code file="a" >}}\n\n<!--members-only-->\n\n{{< code >}}B{{< /code >}}',
  '{% highlight a %}\n\n<!--members-only-->\n\nB',
])('keeps the paywall in %j', async (body) =>
  expect((await postOf(body)).visibility).toBe('members'),
);

it('keeps raw tags in the code of a site that runs no Liquid', async () => {
  expect((await postOf('`{% raw %}`', 'posts')).html).toBe('<p><code>{% raw %}</code></p>');
});

it("gives the file's own line numbers below a block", async () => {
  const { diagnostics } = await loadBody(
    '{% highlight a %}\nb\nc\n{% endhighlight %}\n\n![](gone.png)',
  );
  expect(diagnostics).toMatchObject([{ code: 'missing-image', line: 6 }]);
});
