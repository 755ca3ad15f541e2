import { colourOrDefault, colours, DEFAULT_COLOR } from './shared/colours';
import { defineHelper } from './runtime/helper';

export const contrastTextColor = defineHelper({
  name: 'contrast_text_color',
  summary: 'Prints black or white, whichever is easier to read on a background.',
  args: [{ name: 'color', summary: 'The colour of the background.', default: DEFAULT_COLOR }],
  dependsOn: 'arguments',
  run: ({ args, page }) => page.site.memos.of(textColourOn, colourOrDefault(args[0])),
});

function textColourOn(background: string): string {
  try {
    return colours().textColorForBackgroundColor(background).hex();
  } catch {
    return '#FFFFFF';
  }
}
