import type { SerializedPlace } from '../protocol';
import { copyButton } from './components';
import { type Children, h } from './dom';
import { select, selectOptions } from './form-controls';
import { load, save } from './storage';

const EDITOR_SCHEMES: ReadonlyMap<string, string> = new Map([
  ['VS Code', 'vscode'],
  ['Cursor', 'cursor'],
  ['Zed', 'zed'],
]);

/** A file and line. A click opens it in the chosen editor, or else copies its path. */
export function placeLink(place: SerializedPlace | null | undefined, label?: string): Children {
  if (!place) return label;
  const { name, file, line, column } = place;
  const text = h('code.place', {}, label ?? (line ? `${name}:${line}` : name));
  const scheme = EDITOR_SCHEMES.get(load('editor') ?? '');
  if (!scheme) return copyButton(text, [file, line, column].filter(Boolean).join(':'));
  const path = file.split(/[\\/]/).map(encodeURIComponent).join('/').replace(/^\//, '');
  return h('a', { href: `${scheme}://file/${path}:${line ?? 1}:${column ?? 1}` }, text);
}

export function editorSelect(onChange?: () => void): HTMLElement {
  const none = 'Nothing: copy the path';
  const options = selectOptions([none, ...EDITOR_SCHEMES.keys()], load('editor') ?? none);
  return select(options, (editor) => {
    save('editor', editor);
    onChange?.();
  });
}
