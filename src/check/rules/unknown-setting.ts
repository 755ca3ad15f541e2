import { didYouMean } from '../../diagnostics/nearest';
import { defineRule } from '../rule';
import { declareSetting } from '../setting-repair';
import { pathsOf } from '../tags';

export const unknownSetting = defineRule({
  code: 'unknown-setting',
  severity: 'warning',
  description: '`@custom.name` is not declared in `package.json`.',
  checkTags: ({ map }) => {
    const keys = map.theme.config.custom.map(({ key }) => key);
    return (tag) => {
      const key = pathsOf(tag)
        .map((path) => /^@custom\.([^.]+)/.exec(path)?.[1])
        .find((each) => each !== undefined && !keys.includes(each));
      if (key === undefined) return undefined;
      const hint = didYouMean(key, keys) ?? 'Add it to config.custom in package.json.';
      const repair = declareSetting(map.theme, key, tag);
      return { message: `The theme has no custom setting "${key}".`, hint, repair };
    };
  },
});
