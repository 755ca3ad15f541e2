import type { ElementSource } from '../protocol';
import { getJson } from './api';
import { code, note } from './components';
import { codeFrameLine } from './diagnostic-card';
import { type Children, h } from './dom';
import { editorSelect, placeLink } from './place-link';

const SOURCE_ATTRIBUTE = 'data-planchette-source';

/** The element, or else the nearest around it, that a template wrote. */
const markedElement = (element: Element): Element | null =>
  element.closest(`[${SOURCE_ATTRIBUTE}]`);

/** As in `a.card`. */
export function elementName({ localName, classList }: Element): string {
  return [localName, ...[...classList].slice(0, 2)].join('.');
}

/** As in `partials/card.hbs:3`. */
export function shortPlace(element: Element): string | undefined {
  const value = markedElement(element)?.getAttribute(SOURCE_ATTRIBUTE) ?? '';
  const [, name, line] = /^([^ :]+):(\d+)/.exec(value) ?? [];
  return name && `${decodeURIComponent(name)}.hbs:${line}`;
}

/** Says where an element was written. `refresh` is called when the links need drawing again. */
export async function describeSource(element: Element, refresh: () => void): Promise<Children> {
  const marked = markedElement(element);
  const at = marked?.getAttribute(SOURCE_ATTRIBUTE);
  const [own, ...callers] = at ? await getJson('source', { at }) : [];
  if (!marked || !own) return note('No template of the theme wrote this element.');
  const { place, frame, tag } = own;
  const lines = frame.map((each) => codeFrameLine(each, place));
  return [
    marked !== element &&
      note(
        'The browser, a script or a plugin added this element, inside ',
        code(elementName(marked)),
        '.',
      ),
    h('p.written', {}, tag ? ['Printed by ', code(tag), ' at '] : 'Written at ', placeLink(place)),
    lines.length > 0 && h('pre.frame', {}, lines),
    callers.length > 0 && h('ul.callers', {}, callers.map(callerRow)),
    h('label.line.aside', {}, 'File names open in', editorSelect(refresh)),
  ];
}

function callerRow({ place, tag }: ElementSource): HTMLElement {
  return h('li', {}, h('span.aside', {}, 'in ', code(tag ?? ''), ' at '), placeLink(place));
}
