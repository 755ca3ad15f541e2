/* eslint-disable @typescript-eslint/no-require-imports --
   These packages are slow to load, and a plain Ghost export needs none of them. */

export const loadLuxon = (): typeof import('luxon') => require('luxon');

export const loadGhostString = (): { slugify(text: string): string } => require('@tryghost/string');
