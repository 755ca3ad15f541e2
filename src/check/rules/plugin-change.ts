import { defineRule } from '../rule';

export const pluginChange = defineRule({
  code: 'plugin-change',
  severity: 'warning',
  description: 'A plugin changes pages, so they will look different on Ghost.',
  checkRendered: (_, { pluginChanges }) =>
    pluginChanges.map(({ plugin, hook, seenOn }) => ({
      message: `The plugin "${plugin}" changes pages through "${hook}", and Ghost has no plugins.`,
      hint: 'Look at the theme without the plugin.',
      seenOn,
    })),
});
