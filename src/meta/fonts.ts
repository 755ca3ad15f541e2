import type { FontSelection } from '@tryghost/custom-fonts';
import { lazyPackage } from '../util/lazy-package';
import type { Settings } from '../content/settings';

const fonts = lazyPackage<typeof import('@tryghost/custom-fonts')>('@tryghost/custom-fonts');

export interface CustomFonts {
  readonly classes: readonly string[];
  /** Markup for the head. */
  readonly tags: readonly string[];
}

/** The fonts that Ghost's design settings offer. */
export function fontNames(): Record<'heading' | 'body', string[]> {
  const { heading, body } = fonts().CUSTOM_FONTS;
  return { heading: heading.map(({ name }) => name), body: body.map(({ name }) => name) };
}

export function customFontsOf({ heading_font, body_font }: Settings): CustomFonts {
  const chosen: FontSelection = {};
  if (heading_font && fonts().isValidCustomHeadingFont(heading_font)) chosen.heading = heading_font;
  if (body_font && fonts().isValidCustomFont(body_font)) chosen.body = body_font;
  if (!chosen.heading && !chosen.body) return { classes: [], tags: [] };
  return {
    classes: fonts().generateCustomFontBodyClass(chosen).split(' ').filter(Boolean),
    tags: [fonts().generateCustomFontCss(chosen)],
  };
}
