import { colourOrDefault, colours } from './shared/colours';
import { defineHelper } from './runtime/helper';

/** `{{color_to_rgba @site.accent_color 0.5}}` */
export const colorToRgba = defineHelper('color_to_rgba', ({ args: [colour, alpha] }) => {
  const given = Number.parseFloat(String(alpha));
  const opacity = Number.isFinite(given) ? Math.min(1, Math.max(0, given)) : 0.25;
  try {
    return new (colours().Color)(colourOrDefault(colour)).alpha(opacity).rgb().string();
  } catch {
    return 'rgba(21, 23, 26, 0.25)';
  }
});
