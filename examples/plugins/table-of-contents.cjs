// {{table_of_contents}} inside {{#post}} lists the post's headings. Ghost gives each an id.
const { load } = require('cheerio/slim');
const { definePlugin, safe } = require('planchette');

module.exports = definePlugin({
  name: 'table-of-contents',
  helpers: {
    table_of_contents({ hash }) {
      const $ = load(this.html ?? '');
      const headings = $(hash.headings ?? 'h2, h3').filter('[id]');
      if (headings.length === 0) return '';

      const list = $('<ol>');
      for (const heading of headings) {
        const link = $('<a>').attr('href', `#${heading.attribs.id}`).text($(heading).text());
        list.append($('<li>').addClass(`toc-${heading.name}`).append(link));
      }
      return safe($.html($('<nav class="toc">').append(list)));
    },
  },
});
