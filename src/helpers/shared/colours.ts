import { lazyPackage } from '../../util/lazy-package';
import { firstText } from '../../util/values';

interface Colour {
  alpha(value: number): Colour;
  rgb(): { string(): string };
  hex(): string;
}

export const colours = lazyPackage<{
  Color: new (colour: string) => Colour;
  textColorForBackgroundColor(colour: string): Colour;
}>('@tryghost/color-utils');

export const DEFAULT_COLOR = '#15171A';

export function colourOrDefault(value: unknown): string {
  return firstText(firstText(value)?.trim()) ?? DEFAULT_COLOR;
}
