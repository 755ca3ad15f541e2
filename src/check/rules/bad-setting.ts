import { type Fields, fieldsOf } from '../../util/values';
import { defineRule, type RuleProblem } from '../rule';

const MAX_SETTINGS = 20;

export const badSetting = defineRule({
  code: 'bad-setting',
  severity: 'warning',
  description:
    'Ghost lists a custom setting as an error at upload: its name is not in snake case, its default does not suit its type, a select has fewer than two options, or there are more than 20 settings.',
  checkTheme: ({ map }) => {
    const { manifest, placeOf } = map.theme.config;
    const settings = Object.entries(fieldsOf(fieldsOf(manifest?.config).custom));
    const problems = settings.flatMap(([key, definition]): RuleProblem[] => {
      const at = (fault: RuleProblem | undefined, ...keys: string[]): RuleProblem[] =>
        fault ? [{ ...fault, ...placeOf(['config', 'custom', key, ...keys]) }] : [];
      return [
        ...at(nameFault(key)),
        ...at(optionsFault(key, fieldsOf(definition)), 'options'),
        ...at(defaultFault(key, fieldsOf(definition)), 'default'),
      ];
    });
    if (settings.length <= MAX_SETTINGS) return problems;
    const message = `The theme has ${settings.length} custom settings, and Ghost allows ${MAX_SETTINGS}.`;
    const hint = `Remove ${settings.length - MAX_SETTINGS}, or join several in one select.`;
    return [...problems, { message, hint, ...placeOf(['config', 'custom']) }];
  },
});

function nameFault(key: string): RuleProblem | undefined {
  if (/^[a-z\d][a-z\d_]*$/.test(key)) return undefined;
  const words = key
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, '_')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return {
    message: `The name of the custom setting "${key}" is not in snake case.`,
    hint: `Call it "${words?.join('_') ?? 'my_setting'}", here and in the templates.`,
  };
}

function optionsFault(key: string, { type, options }: Fields): RuleProblem | undefined {
  if (type !== 'select' || (Array.isArray(options) && options.length > 1)) return undefined;
  const message = `The custom setting "${key}" is a select with fewer than two options.`;
  return { message, hint: 'List at least two, as in "options": ["Light", "Dark"].' };
}

function defaultFault(key: string, definition: Fields): RuleProblem | undefined {
  const hint = fixForDefault(definition);
  if (!hint) return undefined;
  const given = JSON.stringify(definition.default);
  const has = given === undefined ? 'has no default' : `cannot have the default ${given}`;
  return { message: `The ${definition.type} setting "${key}" ${has}.`, hint };
}

function fixForDefault({ type, default: given, options }: Fields): string | undefined {
  if (type === 'boolean' && typeof given !== 'boolean') {
    return 'Write "default": true or "default": false, with no quotes around the value.';
  }
  if (type === 'color' && !/^#[\da-f]{6}$/i.test(String(given))) {
    const short = /^#([\da-f]{3})$/i.exec(String(given))?.[1];
    return `Write # and six digits, as in "default": "#${short?.replace(/./g, '$&$&') ?? '15171a'}".`;
  }
  if (type === 'image' && given) return 'Remove it, and use {{#if}} to fall back on an asset.';
  // A default that is no option at all is a `bad-theme-config`.
  if (type !== 'select' || !Array.isArray(options) || options.includes(given)) return undefined;
  const alike: unknown = options.find((each) => String(each) === String(given));
  return alike === undefined ? undefined : `Write it as its option is: ${JSON.stringify(alike)}.`;
}
