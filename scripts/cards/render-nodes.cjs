// Prints the samples as HTML, drawn by Ghost's own editor renderer. Runs on Ghost's Node, in its folder.
const { createRequire } = require('node:module');
const path = require('node:path');
const samples = require('./samples.cjs');

const ghostRequire = createRequire(path.resolve('index.js'));
const { DEFAULT_NODES } = ghostRequire('@tryghost/kg-default-nodes');
const { LexicalHTMLRenderer } = ghostRequire('@tryghost/kg-lexical-html-renderer');

async function main() {
  const renderer = new LexicalHTMLRenderer({ nodes: DEFAULT_NODES });
  const posts = {};
  for (const [name, children] of Object.entries(samples)) {
    posts[name] = await renderer.render(
      JSON.stringify({ root: { type: 'root', version: 1, children } }),
    );
  }
  console.log(JSON.stringify(posts));
}

main();
