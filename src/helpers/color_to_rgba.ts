import { colorOrDefault, colors, DEFAULT_COLOR } from './shared/colors';
import { defineHelper } from './runtime/helper';

export const colorToRgba = defineHelper({
  name: 'color_to_rgba',
  summary: 'Prints a colour as `rgba(…)`, with the opacity that you give.',
  args: [
    { name: 'color', summary: 'A CSS colour.', default: DEFAULT_COLOR },
    { name: 'alpha', summary: 'The opacity, from 0 to 1.', default: '0.25' },
  ],
  dependsOn: 'arguments',
  run({ args: [color, alpha] }) {
    const given = Number.parseFloat(String(alpha));
    const opacity = Number.isFinite(given) ? Math.min(1, Math.max(0, given)) : 0.25;
    try {
      return new (colors().Color)(colorOrDefault(color)).alpha(opacity).rgb().string();
    } catch {
      return 'rgba(21, 23, 26, 0.25)';
    }
  },
});
