import { lazyPackage } from '../../util/lazy-package';
import { firstText } from '../../util/values';

interface Color {
  alpha(value: number): Color;
  rgb(): { string(): string };
  hex(): string;
}

export const colors = lazyPackage<{
  Color: new (color: string) => Color;
  textColorForBackgroundColor(color: string): Color;
}>('@tryghost/color-utils');

export const DEFAULT_COLOR = '#15171A';

export function colorOrDefault(value: unknown): string {
  return firstText(firstText(value)?.trim()) ?? DEFAULT_COLOR;
}
