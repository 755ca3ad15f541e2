// Compares `check` with the gscan of the Ghost in scripts/ghost. Build first.
// usage: compare.mjs THEME...     compares on these themes
//        compare.mjs [--record]   compares on mistakes.cjs, and may keep gscan's verdicts for the tests
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const { ghostDir, nodeBin } = require('../ghost/ghost.cjs');
const { MISTAKES, writeMistake } = require('./mistakes.cjs');
const { checkSite } = require('../../dist/check/check.js');
const { notYetFound } = require('../../dist/check/gscan/merge-gscan.js');
const { runGscan } = require('../../dist/check/gscan/run-gscan.js');
const { ReloadableSite } = require('../../dist/site/reloadable-site.js');

const VERDICTS = new URL('../../test/check/gscan-verdicts.json', import.meta.url);
const args = process.argv.slice(2);

async function ourFindings(theme) {
  let site;
  try {
    site = await ReloadableSite.open({ theme });
    return (await checkSite(site.current)).findings;
  } catch (error) {
    if (!error.diagnostic) throw error;
    return [error.diagnostic];
  } finally {
    await site?.close();
  }
}

async function compare(name, theme) {
  const { failures, summary } = await runGscan(theme, { cwd: '.', from: ghostDir });
  if (!summary.includes('ran too')) throw new Error(summary);
  const theirs = failures.filter(({ level }) => level !== 'warning');
  const ours = await ourFindings(theme);
  const has = (severity) => ours.some((each) => each.severity === severity);
  const isFatal = theirs.some(({ level }) => level === 'fatal');
  return {
    ...{ name, theirs, ours, missed: notYetFound(theirs, ours, theme) },
    gscan: isFatal ? 'error' : theirs.length > 0 ? 'warning' : 'none',
    check: has('error') ? 'error' : has('warning') ? 'warning' : 'none',
  };
}

async function compareMistakes() {
  const results = [];
  for (const name of Object.keys(MISTAKES)) {
    const theme = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'planchette-gscan-')));
    writeMistake(name, theme);
    results.push(await compare(name, theme).finally(() => fs.rmSync(theme, { recursive: true })));
  }
  const { rules } = require(path.join(ghostDir, 'node_modules/gscan/lib/specs')).get(['v6']);
  const codes = Object.keys(rules).filter((code) => rules[code].level === 'error');
  const untried = codes.filter(
    (code) => !results.some((each) => codesOf(each.theirs).includes(code)),
  );
  console.log(
    `The mistakes raise ${codes.length - untried.length} of gscan's ${codes.length} fatal and error codes.`,
  );
  if (untried.length > 0) console.log(`Not raised: ${untried.join(', ')}`);
  if (args.includes('--record')) {
    const verdicts = Object.fromEntries(results.map(({ name, gscan }) => [name, gscan]));
    fs.writeFileSync(VERDICTS, `${JSON.stringify(verdicts, null, 2)}\n`);
  }
  return results;
}

const codesOf = (findings) => [...new Set(findings.map(({ code }) => code))];

function print(results) {
  const RANK = { none: 0, warning: 1, error: 2 };
  for (const { name, gscan, check, ours, missed } of results) {
    const codes = codesOf(ours.filter(({ severity }) => severity === check)).join(', ');
    if (gscan !== check) console.log(`${name}: gscan ${gscan}, check ${check} (${codes})`);
    for (const { code, ref } of missed) console.log(`${name}: only gscan has ${code} in ${ref}`);
  }
  const count = (test) =>
    results.filter(({ gscan, check }) => test(RANK[check] - RANK[gscan])).length;
  const total = (key) => results.flatMap((each) => each[key]).length;
  const verdicts = `${count((by) => by === 0)} the same, ${count((by) => by > 0)} stricter, ${count((by) => by < 0)} milder`;
  console.log(`Of ${results.length} verdicts: ${verdicts}.`);
  console.log(
    `Of gscan's ${total('theirs')} errors, check has ${total('theirs') - total('missed')}.`,
  );
  process.exitCode = total('missed') > 0 ? 1 : 0;
}

// gscan needs the Node that Ghost runs on.
if (!fs.existsSync(nodeBin)) {
  console.error('Ghost is not installed. Run "npm run record", or set GHOST_PEER_DIR.');
  process.exitCode = 2;
} else if (fs.realpathSync(process.execPath) !== fs.realpathSync(nodeBin)) {
  const script = fileURLToPath(import.meta.url);
  process.exitCode = spawnSync(nodeBin, [script, ...args], { stdio: 'inherit' }).status ?? 1;
} else {
  const results = [];
  for (const theme of args.filter((each) => each !== '--record')) {
    results.push(await compare(path.basename(theme), fs.realpathSync(theme)));
  }
  print(results.length > 0 ? results : await compareMistakes());
}
