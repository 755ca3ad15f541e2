import { fileInside } from '../files/folder';
import type { Theme } from '../themes/theme';
import { JsonEditor } from './json-edits';
import type { Repair } from './repair';
import { calls, type Tag } from './tags';

/** Not safe: the type is a guess from this one use, and the name may be a mistake. */
export function declareSetting(theme: Theme, key: string, tag: Tag): Repair | undefined {
  const file = fileInside(theme.folder, 'package.json');
  // It may be there already, with a type that Ghost does not know.
  const isWritten = theme.config.diagnostics.some(({ message }) => message.includes(`"${key}"`));
  if (!file || isWritten) return undefined;
  const edit = new JsonEditor(file, theme.overlay).adding(
    ['config', 'custom'],
    [[key, definitionFor(tag)]],
  );
  return edit && { title: `Add the setting "${key}" to package.json`, edits: [edit] };
}

function definitionFor(tag: Tag): object {
  if (calls(tag, 'if') || calls(tag, 'unless')) return { type: 'boolean', default: false };
  return { type: calls(tag, 'img_url') ? 'image' : 'text' };
}
