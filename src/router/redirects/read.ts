import {
  type Diagnostic,
  type Place,
  PlanchetteError,
  type Report,
} from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import { parseJson } from '../../files/json';
import { readText } from '../../files/text';
import { isRecord } from '../../util/values';
import { parseYaml } from '../../files/yaml';
import { lostValues } from '../../files/yaml-comments';
import { linePlaces } from '../../files/yaml-places';
import type { RedirectRule } from './types';

// Ghost tries the temporary rules first, wherever they stand in the file.
const STATUSES = ['302', '301'];
const JSON_KEYS = ['from', 'to', 'permanent'];

/** Throws where Ghost drops the whole file, and reports where it drops one rule. */
export function readRules(file: string, report: Report): RedirectRule[] {
  const text = readText(file, 'redirects file');
  const rules = /\.json$/i.test(file) ? fromJson(text, file, report) : fromYaml(text, file, report);
  return rules.filter(({ from, to, place }) => {
    if (from.trim() && to.trim()) return true;
    const message = 'This rule is skipped: it needs text for both "from" and "to".';
    const hint = 'Give the old address and the new one.';
    report({ code: 'bad-redirect', severity: 'error', message, hint, ...place });
    return false;
  });
}

function fromYaml(text: string, file: string, report: Report): RedirectRule[] {
  const { value, placeOf } = parseYaml(text, file);
  lostValues(text, file).forEach(report);
  const layout = 'Indent lines such as "^/old/$: /new/" below "301:" or "302:", without dashes.';
  if (!isRecord(value) || !STATUSES.some((status) => Object.hasOwn(value, status))) {
    const place = placeOf(Object.keys(value ?? {}).slice(0, 1));
    throw invalidFile('This file has neither a 301 nor a 302 section.', layout, place);
  }
  for (const key of Object.keys(value).filter((name) => !STATUSES.includes(name))) {
    report(ignored(`"${key}" has no effect: only 301 and 302 are read.`, layout, placeOf([key])));
  }
  return STATUSES.flatMap((status) => {
    const section = value[status] ?? {};
    if (!isRecord(section)) {
      throw invalidFile(
        `The ${status} section is not a map of addresses.`,
        layout,
        placeOf([status]),
      );
    }
    return Object.entries(section).map(([from, to]) => {
      const place = placeOf([status, from]);
      if (typeof to === 'string') return { from, to, permanent: status === '301', place };
      const hint = 'Write the new address after the colon, in quotes if it starts with # or {.';
      throw invalidFile(
        `The target of ${from} is ${to === null ? 'missing' : 'not text'}.`,
        hint,
        place,
      );
    });
  });
}

function fromJson(text: string, file: string, report: Report): RedirectRule[] {
  const items = parseJson(text, file);
  const placeAt = linePlaces(file, text);
  if (!Array.isArray(items)) {
    const hint = 'Write [{"from": "^/old/$", "to": "/new/", "permanent": true}].';
    throw invalidFile('This file is not a list of rules.', hint, placeAt(text.search(/\S/)));
  }
  const offsets = itemOffsets(text);
  return items.map((item: unknown, index) => {
    const place = placeAt(offsets[index]);
    const fields = isRecord(item) ? item : {};
    for (const key of Object.keys(fields).filter((name) => !JSON_KEYS.includes(name))) {
      const hint = didYouMean(key, JSON_KEYS) ?? `The keys are ${JSON_KEYS.join(', ')}.`;
      report(ignored(`"${key}" has no effect.`, hint, place));
    }
    const { from, to, permanent } = fields;
    if (permanent === 'false') {
      report(ignored('"false" in quotes counts as true.', 'Remove the quotes.', place));
    }
    return { from: textOf(from), to: textOf(to), permanent: Boolean(permanent), place };
  });
}

/** Where each item of a valid JSON array begins. */
function itemOffsets(text: string): number[] {
  const offsets: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[\w.+-]+/g)) {
    if (token === ']' || token === '}') depth--;
    else if (depth === 1) offsets.push(index);
    if (token === '[' || token === '{') depth++;
  }
  return offsets;
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

function invalidFile(message: string, hint: string, place: Place): PlanchetteError {
  return new PlanchetteError({ code: 'bad-redirects', message, hint, ...place });
}

function ignored(message: string, hint: string, place: Place): Diagnostic {
  return { code: 'ignored-redirects-key', severity: 'warning', message, hint, ...place };
}
