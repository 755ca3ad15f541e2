import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { positionAt } from '../../scripts/lsp-client.cjs';
import { mendedTexts } from '../../src/lsp/text/mend';
import { scanTags } from '../../src/lsp/text/tags';
import { Template } from '../../src/themes/template';
import { TextOverlay } from '../../src/files/overlay';
import { folderWith, STARTER } from '../support/site';
import { editorOn, THEME } from './support';

const SCRAPS = [
  '',
  '',
  '',
  '{{',
  '}}',
  '"',
  "'",
  '(',
  '{{else}}',
  '{{/if}}',
  '{{!--',
  '\r\n',
  '😀',
  '\0',
  '\\',
  '[',
  '{{#',
];

const folder = folderWith({ 'routes.yaml': THEME['routes.yaml'] });
fs.cpSync(STARTER, folder, { recursive: true });
const names = fs
  .readdirSync(folder, { recursive: true })
  .filter((name) => /\.(hbs|json|yaml)$/.test(name));

/** A file of the theme with a stretch or its whole end cut out, and the cursor at the cut. */
const cuts = (choices) =>
  fc
    .tuple(
      fc.constantFrom(...choices),
      fc.noBias(fc.nat(1e6)),
      fc.constantFrom(0, 1, 2, 5, 40, Infinity),
      fc.constantFrom(...SCRAPS),
    )
    .map(([name, at, length, scrap]) => {
      const whole = fs.readFileSync(path.join(folder, name), 'utf8');
      const offset = at % (whole.length + 1);
      return { name, offset, text: whole.slice(0, offset) + scrap + whole.slice(offset + length) };
    });

test('no cut of a real file stops the server, or makes it log a fault', async () => {
  const editor = await editorOn(folder);
  const property = fc.asyncProperty(cuts(names), async ({ name, offset, text }) => {
    const position = positionAt(text, offset);
    const range = { start: position, end: position };
    const diagnosed = editor.type(name, text);
    await editor.ask('completion', name, { position });
    await diagnosed;
    await editor.ask('hover', name, { position });
    await editor.ask('definition', name, { position });
    await editor.ask('references', name, { position, context: { includeDeclaration: true } });
    await editor.ask('codeAction', name, { range, context: { diagnostics: [] } });
    await editor
      .ask('rename', name, { position, newName: 'other' })
      .catch(({ code }) => expect(code).toBe(-32803));
    await editor.close(name);
    expect(editor.errors).toEqual([]);
  });

  await fc.assert(property, { seed: 1, numRuns: 120, endOnFailure: true });
});

test('a cut template can be mended, so that completion still knows the scope', () => {
  const parses = (text) =>
    !Template.read('a', 'a', new TextOverlay(new Map([['a', text]]))).loadError();
  const templates = names.filter((name) => name.endsWith('.hbs'));
  const property = fc.property(cuts(templates), ({ text }) => {
    const tags = scanTags(text);
    const texts = [...mendedTexts(text, tags, { target: tags.at(-1), insertion: '{{a}}' })];

    expect(texts.some(parses)).toBe(true);
  });

  fc.assert(property, { seed: 1, numRuns: 400, endOnFailure: true });
});
