import { colourOrDefault, colours } from './shared/colours';
import { defineHelper } from './runtime/helper';

/** `{{contrast_text_color @site.accent_color}}`: black or white. */
export const contrastTextColor = defineHelper('contrast_text_color', ({ args, page }) =>
  page.site.memos.of(textColourOn, colourOrDefault(args[0])),
);

function textColourOn(background: string): string {
  try {
    return colours().textColorForBackgroundColor(background).hex();
  } catch {
    return '#FFFFFF';
  }
}
