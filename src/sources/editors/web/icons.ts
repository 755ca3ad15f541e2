/** Our own drawings, on a grid of 24. The attributes of each `svg` are the ones that themes expect. */
import { type Attributes, element } from '../cards';

const LINE =
  'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
const SPEAKER = '<path d="M2 8h4l7-6v20l-7-6H2z"/>';

const DRAWINGS = {
  play: '<path d="M4 1l18 11L4 23z"/>',
  pause: '<path d="M3 2h6v20H3zM15 2h6v20h-6z"/>',
  unmute: `${SPEAKER}<path ${LINE} d="M16 9a4 4 0 0 1 0 6M19 5a10 10 0 0 1 0 14"/>`,
  mute: `${SPEAKER}<path ${LINE} d="M16 9l6 6M22 9l-6 6"/>`,
  note: '<path fill="currentColor" d="M12 2l8 3v4l-6-2v10a5 5 0 1 1-2-4z"/>',
  download: `<path ${LINE} d="M12 3v12M7 10l5 5 5-5M4 20h16"/>`,
  chevron: `<path ${LINE} d="M2 7l10 10L22 7"/>`,
  star: '<path d="M12 1l3 8h8l-6.5 5.5L19 23l-7-5-7 5 2.5-8.5L1 9h8z"/>',
  spinner:
    `<path ${LINE} d="M12 3a9 9 0 1 1-9 9"><animateTransform attributeName="transform" ` +
    'type="rotate" from="0 12 12" to="360 12 12" dur="1s" repeatCount="indefinite"/></path>',
};

export const GRID = { viewBox: '0 0 24 24' };
export const SVG_NAMESPACE = { xmlns: 'http://www.w3.org/2000/svg' };

export type IconName = keyof typeof DRAWINGS;

export function icon(
  name: IconName,
  attributes: Attributes = { ...SVG_NAMESPACE, ...GRID },
): string {
  return element('svg', attributes, DRAWINGS[name]);
}
