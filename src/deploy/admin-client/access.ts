import { PlanchetteError } from '../../diagnostics/diagnostic';
import { type Fields, recordsOf } from '../../util/values';
import type { AdminClient } from './client';
import { plainText } from './refusal';

export const STAFF_TOKEN = 'the staff access token of the owner or an administrator';

export interface KeyHolder {
  /** For messages: "an integration key". */
  readonly description: string;
  /** A staff member below an administrator, who may change neither themes nor routing. */
  readonly isLimitedStaff: boolean;
}

/** Also the first use of the key, so a wrong one is reported here. */
export async function keyHolder(client: AdminClient): Promise<KeyHolder> {
  const [user] = recordsOf((await client.readJson('users/me/?include=roles'))?.users);
  if (!user) return { description: 'an integration key', isLimitedStaff: false };
  const role = plainText(recordsOf(user.roles)[0]?.name) || 'unknown';
  return {
    description: `a staff access token with the role ${role}`,
    isLimitedStaff: !['Owner', 'Administrator'].includes(role),
  };
}

/** By key. They include secrets, so take only what is needed. */
export async function readAdminSettings(client: AdminClient): Promise<Fields> {
  const rows = recordsOf((await client.readJson('settings/'))?.settings);
  return Object.fromEntries(rows.map(({ key, value }) => [String(key), value]));
}

export function notAllowed(what: string, holder: KeyHolder, alternative = ''): PlanchetteError {
  return new PlanchetteError({
    code: 'key-not-allowed',
    message: `GHOST_ADMIN_API_KEY is ${holder.description}, which may not ${what}. Nothing was changed.`,
    hint: `Use ${STAFF_TOKEN}, from their profile in Ghost Admin${alternative}.`,
  });
}
