// How our HTML is compared with Ghost's, by the recorder and by the tests.

/** Icons and scripts are Ghost's own work, so what is inside them is neither kept nor compared. */
const withoutArtwork = (html) => html.replace(/(<(svg|script)\b[^>]*>)[^]*?(<\/\2>)/g, '$1$3');

/** Some of Ghost's cards are indented, and have spare spaces between their class names. */
const INDENTED = /class="kg-card kg-(cta|header|product|signup|toggle|video)-card/;

function comparable(html) {
  const plain = withoutArtwork(html ?? '');
  if (!INDENTED.test(plain)) return plain;
  return plain
    .replace(/ *\n[ \n]*/g, '\n')
    .replace(/ class="([^"]*)"/g, (_, names) => ` class="${names.trim().replace(/ +/g, ' ')}"`);
}

module.exports = { comparable, withoutArtwork };
