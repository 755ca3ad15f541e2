import { nearestName } from '../../diagnostics/nearest';
import type { Template } from '../../themes/template';
import { defineRule } from '../rule';
import { pathsOf, textOf } from '../tags';
import type { ThemeMap } from '../theme-map';

export const unusedSetting = defineRule({
  code: 'unused-setting',
  severity: 'warning',
  description:
    'No template reads a custom setting, or only a partial that no template names does. Ghost lists it as an error at upload.',
  checkTheme: ({ map }) => {
    // A file that cannot be parsed may read any setting.
    if ([...map.validated].some((file) => file.loadError())) return [];
    const { custom, placeOf } = map.theme.config;
    const used = settingsIn(map, map.validated);
    const unused = custom.map(({ key }) => key).filter((key) => !used.has(key));
    if (unused.length === 0) return [];

    const anywhere = settingsIn(map, map.tags.keys());
    // A misspelt use is an `unknown-setting`, which already names this one.
    const meant = [...used]
      .filter((name) => !custom.some(({ key }) => key === name))
      .map((name) => nearestName(name, unused));
    return unused
      .filter((key) => !meant.includes(key))
      .map((key) => ({
        message: anywhere.has(key)
          ? `Ghost takes the custom setting "${key}" for unused: no template names the partial that reads it.`
          : `No template reads the custom setting "${key}".`,
        hint: `Use @custom.${key} in a template, or remove the setting.`,
        ...placeOf(['config', 'custom', key]),
      }));
  },
});

function settingsIn(map: ThemeMap, files: Iterable<Template>): Set<string> {
  const names = new Set<string>();
  for (const [, tag] of map.all(files)) {
    for (const text of [...pathsOf(tag), textOf(tag.hash.get('filter')) ?? '']) {
      if (!text.includes('@custom')) continue;
      for (const [, name = ''] of text.matchAll(/@custom\.([^.\s}]+)/g)) names.add(name);
    }
  }
  return names;
}
