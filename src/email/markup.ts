/** The parts that an email is built of. They are tables, which every mail app lays out alike. */
import { type Attributes, element } from '../sources/editors/cards';

/** The width of the text, in pixels. */
export const COLUMN = 600;

const LAYOUT = { role: 'presentation', cellpadding: 0, cellspacing: 0, border: 0 };

export function cell(html: string, attributes: Attributes = {}): string {
  return element('td', attributes, html);
}

/** A table of one row. */
export function row(cells: readonly string[], attributes: Attributes = {}): string {
  const all = { ...LAYOUT, width: '100%', ...attributes };
  return element('table', all, element('tr', {}, cells.join('')));
}

/** A card: a table with space below it. */
export function card(html: string, attributes: Attributes = {}): string {
  return row([cell(html, attributes)], { class: 'card' });
}

/** Nothing if there is no `html`. */
export function part(name: string, html: string): string {
  return html.trim() && element('div', { class: name }, html);
}

export interface ButtonLook {
  readonly align?: string;
  /** Both or neither. By default, the newsletter's. */
  readonly background?: string;
  readonly color?: string;
}

export function button(href: string, label: string, look: ButtonLook = {}): string {
  const { align = 'left', background, color } = look;
  const isOwn = background !== undefined && color !== undefined;
  const link = element('a', { href, style: isOwn ? `color: ${color}` : null }, label);
  const style = isOwn ? `background-color: ${background}; border-color: ${background}` : null;
  const face = row([cell(link, { class: 'button', style })], { width: null });
  return row([cell(face, { align, class: 'button-row' })]);
}
