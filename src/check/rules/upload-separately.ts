import fs from 'node:fs';
import { isInside } from '../../files/folder';
import { defineRule } from '../rule';

export const uploadSeparately = defineRule({
  code: 'upload-separately',
  severity: 'info',
  description:
    "The routes or redirects file is in the theme's folder, where Ghost does not look for it.",
  checkTheme: ({ site }) => {
    const { theme, routes, redirects } = site.parts;
    return [routes.file, redirects.file]
      .filter((file) => file !== undefined && isInside(theme.folder, fs.realpathSync(file)))
      .map((file) => ({
        message: 'Ghost does not read this file from the theme.',
        hint: "Upload it in Ghost's settings, under Labs.",
        file,
      }));
  },
});
