import type { CustomSettingRecord } from '../content/records';
import { isOn } from '../content/settings';
import type { SiteUrl } from '../content/site-url';
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import type { Field } from '../query/field';
import { FilterError, parseFilter } from '../query/filter';
import { compileFilter } from '../query/predicate';
import type { CustomSetting } from '../themes/config';
import type { Theme } from '../themes/theme';
import type { Overrides } from './options';

export type CustomValue = string | boolean | null;
export type CustomValues = Readonly<Record<string, CustomValue>>;

/** Each setting's value: the override, else the one saved for this theme, else its default. */
export function chosenValues(
  theme: Theme,
  saved: readonly CustomSettingRecord[],
  overrides: Overrides['custom'] = {},
): CustomValues {
  // Ghost saves under the name of the theme's folder, which is usually its package's name.
  const owners = [null, path.basename(theme.folder, '.zip'), theme.config.name];
  const given = new Map([
    ...owners.flatMap((owner) =>
      saved.filter((row) => row.theme === owner).map(({ key, value }) => [key, value] as const),
    ),
    ...Object.entries(overrides),
  ]);
  return Object.fromEntries(
    theme.config.custom.map((setting) => [setting.key, typed(setting, given.get(setting.key))]),
  );
}

function typed(setting: CustomSetting, given: CustomValue | undefined): CustomValue {
  const isStale = setting.type === 'select' && !setting.options.includes(String(given));
  const value = given === undefined || isStale ? setting.default : given;
  return setting.type === 'boolean' ? isOn(value) : value;
}

/** `@custom`: a setting whose visibility rule fails is null. */
export function shownValues(
  theme: Theme,
  values: CustomValues,
  url: SiteUrl,
  report: Report,
): CustomValues {
  const fields = new Map(
    theme.config.custom.map((each) => [each.key.toLowerCase(), fieldOf(each)]),
  );
  const isShown = ({ key, visibility: given }: CustomSetting): boolean => {
    try {
      return !given || compileFilter(parseFilter({ given }), fields, Date.now)(values);
    } catch (error) {
      if (!(error instanceof FilterError)) throw error;
      const message = `The visibility of the custom setting "${key}" ${error.message}.`;
      const file = path.join(theme.folder, 'package.json');
      report({ code: 'bad-theme-config', severity: 'warning', message, hint: error.hint, file });
      return true;
    }
  };
  return Object.fromEntries(
    theme.config.custom.map((setting) => {
      const value = isShown(setting) ? (values[setting.key] ?? null) : null;
      const isImage = setting.type === 'image' && typeof value === 'string';
      return [setting.key, isImage ? url.link(value) : value];
    }),
  );
}

function fieldOf({ key, type }: CustomSetting): Field<CustomValues> {
  return type === 'boolean'
    ? { type: 'number', read: (values) => Number(values[key]) }
    : { type: 'text', read: (values) => values[key]?.toString() ?? null, whenEmpty: 'differs' };
}
