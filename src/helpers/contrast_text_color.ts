import { colorOrDefault, colors, DEFAULT_COLOR } from './shared/colors';
import { defineHelper } from './runtime/helper';

export const contrastTextColor = defineHelper({
  name: 'contrast_text_color',
  summary: 'Prints black or white, whichever is easier to read on a background.',
  args: [{ name: 'color', summary: 'The colour of the background.', default: DEFAULT_COLOR }],
  dependsOn: 'arguments',
  run: ({ args, page }) => page.site.memos.of(textColorOn, colorOrDefault(args[0])),
});

function textColorOn(background: string): string {
  try {
    return colors().textColorForBackgroundColor(background).hex();
  } catch {
    return '#FFFFFF';
  }
}
