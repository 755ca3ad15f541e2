/** The CSS of an email, which is inlined. Only rules for small screens stay in a `<style>`. */
import { HEX_COLOR, type NewsletterDesign } from '../content/newsletter-design';
import { colors, DEFAULT_COLOR } from '../helpers/shared/colors';
import { COLUMN } from './markup';

const FONTS: Readonly<Record<string, string>> = {
  sans_serif: 'Helvetica, Arial, sans-serif',
  serif: 'Georgia, serif',
};
const WEIGHTS: Readonly<Record<string, number>> = { normal: 400, medium: 500, semibold: 600 };
const CORNERS: Readonly<Record<string, number>> = { square: 0, rounded: 6, pill: 24 };
const TINTS = {
  grey: '#f1f2f4',
  blue: '#e4f1fb',
  green: '#e5f5e8',
  yellow: '#fdf4d9',
  red: '#fce8e6',
  pink: '#fbe8f3',
  purple: '#efe9fb',
};
const ON_LIGHT = { text: '#1f2328', quiet: '#5c6570', line: '#dde1e5' };
const ON_DARK = { text: '#f4f5f6', quiet: '#b9c0c8', line: '#4a5058' };

function inkOn(background: string): typeof ON_LIGHT {
  const isDark = colors().textColorForBackgroundColor(background).hex() === '#FFFFFF';
  return isDark ? ON_DARK : ON_LIGHT;
}

export interface EmailStyles {
  /** For the post's content, in any template. */
  readonly content: string;
  /** For what the built-in template puts around it. */
  readonly layout: string;
}

export function stylesFor(design: NewsletterDesign, siteAccent: string | null): EmailStyles {
  const accent = siteAccent && HEX_COLOR.test(siteAccent) ? siteAccent : DEFAULT_COLOR;
  const color = (value: string, usual: string): string =>
    value === 'accent' ? accent : HEX_COLOR.test(value) ? value : usual;
  const isDark = design.background_color === 'dark';
  const background = color(design.background_color, isDark ? DEFAULT_COLOR : '#ffffff');
  const ink = inkOn(background);
  const headerBackground = color(design.header_background_color, background);
  const headerInk = inkOn(headerBackground);
  const buttonColor = color(design.button_color, ink.text);
  const isOutline = design.button_style === 'outline';
  const titleFont = `font-family: ${FONTS[design.title_font_category]}; font-weight: ${WEIGHTS[design.title_font_weight] ?? 700}`;
  const tints = Object.entries(TINTS).map(
    ([name, tint]) => `.tint-${name} { background-color: ${tint}; color: ${ON_LIGHT.text} }
.tint-${name} a, .tint-${name} .small { color: ${ON_LIGHT.text} }`,
  );

  const content = `
a { color: ${color(design.link_color, ink.text)}; text-decoration: ${design.link_style === 'underline' ? 'underline' : 'none'}${design.link_style === 'bold' ? '; font-weight: 700' : ''} }
p, ul, ol { margin: 0 0 20px }
li ul, li ol, li p { margin: 0 }
h1, h2, h3, h4, h5, h6 { margin: 32px 0 12px; line-height: 1.25; ${titleFont}; color: ${color(design.section_title_color, ink.text)} }
h4, h5, h6 { font-size: 17px }
img { max-width: 100%; height: auto; border: 0; vertical-align: middle${design.image_corners === 'rounded' ? '; border-radius: 6px' : ''} }
hr { margin: 28px 0; border: 0; border-top: 1px solid ${color(design.divider_color, ink.line)} }
blockquote { margin: 0 0 20px; padding: 0 0 0 18px; border-left: 3px solid ${accent} }
blockquote.kg-blockquote-alt { padding: 0 24px; border: 0; font-size: 21px; font-style: italic; text-align: center }
pre { margin: 0 0 20px; padding: 14px; background-color: ${TINTS.grey}; color: ${ON_LIGHT.text}; white-space: pre-wrap; word-break: break-word }
code { font-family: Menlo, Consolas, monospace; font-size: 14px }
.data { width: 100%; margin: 0 0 20px; font-size: 14px; border-collapse: collapse }
.data td, .data th { padding: 6px; border-bottom: 1px solid ${ink.line}; text-align: left }
.card { margin: 0 0 24px }
.frame, .box { padding: 18px; border-radius: 6px }
.frame, .tint-white { border: 1px solid ${ink.line} }
.frame p, .box p { margin: 6px 0 }
.small, .caption { font-size: 13px; color: ${ink.quiet} }
.caption { padding-top: 8px; text-align: center }
.play { margin: 8px 0; text-align: center }
.picture { margin: 6px 0 12px }
.card-title { font-weight: 700 }
.card-text { margin: 4px 0; font-size: 15px }
.banner-title { font-size: 26px; line-height: 1.25; ${titleFont} }
.thumbnail { padding-left: 16px; text-align: right; vertical-align: top }
.gallery { padding: 4px; vertical-align: top }
.emoji { width: 34px; vertical-align: top }
${tints.join('\n')}
.tint-accent { background-color: ${accent}; color: ${inkOn(accent).text} }
.tint-accent a, .tint-accent .small { color: ${inkOn(accent).text} }
.button-row { padding-top: 10px }
.button { border: 1px solid ${buttonColor}; border-radius: ${CORNERS[design.button_corners]}px${isOutline ? '' : `; background-color: ${buttonColor}`} }
td.button a { display: inline-block; padding: 10px 22px; font-size: 16px; font-weight: 700; text-decoration: none; color: ${isOutline ? buttonColor : inkOn(buttonColor).text} }`;

  const layout = `
body { margin: 0; background-color: ${background} }
.page { background-color: ${background} }
.section { padding: 24px 20px 0 }
.column { max-width: ${COLUMN}px; table-layout: fixed }
.text { font-family: ${FONTS[design.body_font_category]}; font-size: 17px; line-height: 1.55; color: ${ink.text}; overflow-wrap: break-word }
.header { background-color: ${headerBackground}${headerBackground === background ? '' : '; padding-bottom: 24px'} }
.header .text, .header a, .header .small, .header .caption { color: ${headerInk.text} }
.masthead { padding-bottom: 28px; text-align: center }
.site-title a { font-size: 18px; font-weight: 700; text-decoration: none }
.heading { text-align: ${design.title_alignment} }
.heading h1 { margin: 0 0 12px; font-size: 34px; line-height: 1.15 }
.heading h1 a { text-decoration: none; ${titleFont}; color: ${color(design.post_title_color, headerInk.text)} }
.excerpt { margin-bottom: 12px; font-size: 19px }
.feature { padding-top: 24px }
.footer { padding: 20px 0 36px; border-top: 1px solid ${ink.line}; font-size: 13px; text-align: center; color: ${ink.quiet} }
.footer a { color: ${ink.quiet}; text-decoration: underline }
@media (max-width: 480px) { h1 { font-size: 27px !important } }`;
  return { content, layout };
}
