import type { Diagnostic } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import type { CustomSetting } from '../themes/config';
import type { Theme } from '../themes/theme';
import type { Scenario } from './scenario';

export const isColour = (value: unknown): boolean =>
  typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

export function isValidCustomValue({ type, options }: CustomSetting, value: unknown): boolean {
  if (type === 'boolean') return typeof value === 'boolean';
  if (type === 'color') return isColour(value);
  if (type === 'select') return options.some((option) => option === value);
  return value === null || typeof value === 'string';
}

/** The scenario's custom values that this theme's package.json does not allow. */
export function customProblems(scenario: Scenario, { config }: Theme): Diagnostic[] {
  return Object.entries(scenario.custom ?? {}).flatMap(([key, value]) => {
    const problem = (message: string, hint: string): Diagnostic[] => [
      { code: 'bad-scenario', severity: 'error', message, hint, ...scenario.customPlaces?.[key] },
    ];
    const setting = config.custom.find((each) => each.key === key);
    if (!setting) {
      const keys = config.custom.map((each) => each.key);
      const hint = didYouMean(key, keys) ?? 'Use a key of config.custom in package.json.';
      return problem(`The theme has no custom setting "${key}".`, hint);
    }
    if (isValidCustomValue(setting, value)) return [];
    return problem(`"${key}" cannot be ${JSON.stringify(value)}.`, howToWrite(setting));
  });
}

function howToWrite({ type, options }: CustomSetting): string {
  if (type === 'boolean') return 'Write true or false.';
  if (type === 'color') return 'Write six digits in quotes, as in "#b8452a".';
  if (type === 'select') return `Use one of ${options.map((each) => `"${each}"`).join(', ')}.`;
  return 'Put quotes around it.';
}
