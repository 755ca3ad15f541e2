import type { CodeFrameLine, SerializedDiagnostic, SerializedPlace } from '../protocol';
import { h } from './dom';
import { placeLink } from './place-link';

const TAG_OR_WORD = /^(\{\{.*?\}\}+|\S*)/;

export function diagnosticCard(diagnostic: SerializedDiagnostic): HTMLElement {
  const { severity, code, message, hint, place, frame } = diagnostic;
  const heading = [h('span.severity', {}, severity), placeLink(place), h('span.aside', {}, code)];
  const lines = frame.map((each) => codeFrameLine(each, place));
  return h(
    `article.diagnostic.${severity}`,
    {},
    h('div.line', {}, heading),
    h('p.message', {}, message),
    lines.length > 0 && h('pre.frame', {}, lines),
    hint && h('p.hint', {}, h('strong', {}, 'Fix '), hint),
  );
}

export function codeFrameLine({ line, text }: CodeFrameLine, place?: SerializedPlace): HTMLElement {
  const number = h('span.number', {}, line);
  if (line !== place?.line) return h('div', {}, number, h('span', {}, text));
  const start = (place.column ?? 1) - 1;
  const marked = TAG_OR_WORD.exec(place.column ? text.slice(start) : '')?.[0] ?? '';
  const parts = [text.slice(0, start), h('mark', {}, marked), text.slice(start + marked.length)];
  return h('div.error-line', {}, number, h('span', {}, parts));
}
