import { DEFAULT_DESIGN, HEX_COLOR, type NewsletterDesign } from '../../content/newsletter-design';
import { asFlag, type Row, text } from './fields';
import { type LoadContext, warn } from './load-context';

const FONTS = ['sans_serif', 'serif'];
/** A colour may also be written in hex. */
const CHOICES: Readonly<Record<string, readonly string[]>> = {
  title_font_category: FONTS,
  title_font_weight: ['normal', 'medium', 'semibold', 'bold'],
  title_alignment: ['center', 'left'],
  body_font_category: FONTS,
  background_color: ['light', 'dark'],
  header_background_color: ['transparent', 'accent'],
  post_title_color: ['accent'],
  section_title_color: ['accent'],
  divider_color: ['light', 'accent'],
  link_color: ['accent'],
  link_style: ['underline', 'regular', 'bold'],
  button_color: ['accent'],
  button_style: ['fill', 'outline'],
  button_corners: ['rounded', 'square', 'pill'],
  image_corners: ['square', 'rounded'],
};

export function designFrom(row: Row, slug: string, context: LoadContext): NewsletterDesign {
  const entries = Object.entries(DEFAULT_DESIGN).map(([name, usual]) => {
    const given = text(row, name)?.trim();
    if (!given) return [name, usual];
    const isColor = name.endsWith('_color');
    const choices = typeof usual === 'boolean' ? ['true', 'false'] : CHOICES[name];
    if (!choices || (isColor && HEX_COLOR.test(given))) return [name, given];
    const value =
      typeof usual === 'boolean'
        ? asFlag(given)
        : choices.find((each) => each === given.toLowerCase());
    if (value === undefined) {
      const message = `The ${name} of the newsletter "${slug}" cannot be "${given}", and is ignored.`;
      const hint = `Use ${[...choices, ...(isColor ? ['a colour such as #336699'] : [])].join(' or ')}.`;
      warn(context, 'bad-newsletter-design', message, hint);
    }
    return [name, value ?? usual];
  });
  return Object.fromEntries(entries) as NewsletterDesign;
}
