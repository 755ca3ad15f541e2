import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { cases } from '../../../scripts/cards/cases.cjs';
import { comparable } from '../../../scripts/cards/comparable.cjs';
import { parseEditorSource } from '../../../src/sources/editors/blocks/parse';
import { withSiteUuid } from '../../../src/sources/editors/site-uuid';
import { webHtml } from '../../../src/sources/editors/web/document';

// What live Ghost rendered. scripts/cards/record.mjs writes it.
const file = path.join(__dirname, 'recording.json.gz');
const recording = JSON.parse(gunzipSync(fs.readFileSync(file)).toString());
const recorded = (name) => recording.cases.find((each) => each.name === name);

it('has a recording of each chosen document as it is now', () => {
  expect(recording.version).toBe(1);
  for (const [name, document] of Object.entries(cases)) {
    const { editor, source } = recorded(name);
    expect({ [editor]: source }).toEqual(document);
  }
});

it.each(recording.cases)("gives Ghost's HTML for $name", ({ editor, source, html }) => {
  const { blocks, leftOut } = parseEditorSource(editor, source);
  expect(comparable(withSiteUuid(webHtml(blocks), recording.siteUuid))).toBe(comparable(html));
  expect(leftOut).toEqual([]);
});

it.each(['status:free', 'status:-free'])('knows which blocks Ghost emails to %s', (segment) => {
  const { source, emailed } = recorded('visibility');
  const { blocks } = parseEditorSource('lexical', source);
  const sent = blocks.filter(({ visibility }) => visibility.email.segments.includes(segment));
  expect(JSON.stringify(sent).match(/Block\d+/g)).toEqual(emailed[segment]);
});
