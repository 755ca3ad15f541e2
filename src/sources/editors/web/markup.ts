/** Small parts that the cards are built of. */
import { type Attributes, element } from '../cards';

type Part = string | false | 0 | null | undefined;

export function classes(...names: Part[]): string {
  return names.filter(Boolean).join(' ');
}

/** An element with each of its parts on a line. A part that is empty or false is left out. */
export function container(name: string, attributes: Attributes, ...parts: Part[]): string {
  return element(name, attributes, ['', ...parts.filter(Boolean), ''].join('\n'));
}

export function box(className: string, ...parts: Part[]): string {
  return container('div', { class: className }, ...parts);
}

/** A `div` with no space around its content. */
export function div(className: string, ...parts: Part[]): string {
  return element('div', { class: className }, parts.filter(Boolean).join(''));
}

/** An address for CSS's `url()`, which it cannot end. */
export function cssAddress(url: string): string {
  return url.replace(/['"()\\\t\n\f\r ]/g, (character) => {
    return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  });
}
