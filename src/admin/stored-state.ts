import { PlanchetteError } from '../diagnostics/diagnostic';
import { parseJson } from '../files/json';
import { fieldsOf } from '../util/values';

export const STATE_FILE = 'planchette-admin.json';
export const THEME_NAME = /^[\w@][\w@.-]{0,99}$/;
export const UPLOAD_ID = /^[\da-f]{16}$/;

const VERSION = 1;
const ROUTES_NAME = /^routes\.yaml$/;
const REDIRECTS_NAME = /^redirects\.(yaml|json)$/;

/** It is at `uploads/ID/NAME`, and never changes. A theme has its zip beside it. */
export interface StoredUpload {
  readonly id: string;
  readonly name: string;
}

/** Which uploads are in use. What is absent is as the command line gives it. */
export interface StoredState {
  readonly themes: readonly StoredUpload[];
  /** The name of one of `themes`. */
  readonly active?: string;
  readonly routes?: StoredUpload;
  readonly redirects?: StoredUpload;
}

export function stateText(state: StoredState): string {
  return `${JSON.stringify({ version: VERSION, ...state }, null, 2)}\n`;
}

export function parseState(text: string, file: string): StoredState {
  const invalid = (message: string, hint: string): PlanchetteError =>
    new PlanchetteError({ code: 'bad-admin-folder', message, hint, file });
  const damaged = (key: string): PlanchetteError =>
    invalid(`"${key}" is damaged.`, 'Restore the file, or empty the folder and deploy again.');
  const upload = (key: string, value: unknown, names: RegExp): StoredUpload => {
    const { id, name } = fieldsOf(value);
    if (typeof id !== 'string' || typeof name !== 'string') throw damaged(key);
    if (!UPLOAD_ID.test(id) || !names.test(name)) throw damaged(key);
    return { id, name };
  };

  const { version, themes, active, routes, redirects } = fieldsOf(parseJson(text, file));
  if (typeof version === 'number' && version > VERSION) {
    const message = `This file has version ${version}, and this Planchette reads version ${VERSION}.`;
    throw invalid(message, 'Update Planchette.');
  }
  if (version !== VERSION) throw damaged('version');
  if (!Array.isArray(themes)) throw damaged('themes');
  const stored = themes.map((each) => upload('themes', each, THEME_NAME));
  const chosen = stored.find(({ name }) => name === active);
  if (active != null && !chosen) throw damaged('active');
  return {
    themes: stored,
    active: chosen?.name,
    routes: routes == null ? undefined : upload('routes', routes, ROUTES_NAME),
    redirects: redirects == null ? undefined : upload('redirects', redirects, REDIRECTS_NAME),
  };
}
