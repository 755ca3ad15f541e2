import { PASSWORD_TEMPLATE } from '../render/password-page';
import type { Theme } from '../themes/theme';
import type { Finding } from '../reporters/command-result';
import { type Change, difference } from './changes';
import type { StoredSnapshot } from './read';
import {
  fieldsIn,
  PASSWORD_PAGE,
  type PageRecord,
  SELECT,
  type Snapshot,
  type ReaderName,
} from './snapshot';

/** Of the pages that are wanted, for the readers and fields that both snapshots have. */
export function changesBetween(
  stored: StoredSnapshot,
  current: Snapshot,
  isWanted: (url: string) => boolean,
): Change[] {
  const fields = fieldsIn(current).filter((field) => fieldsIn(stored).includes(field));
  const changesFor = (url: string, reader: ReaderName, after: PageRecord): Change[] => {
    const before = stored.pages.get(url)?.get(reader);
    if (!before) return [];
    const changes = fields.flatMap((field) => {
      const text = difference(before.get(field) ?? [], after.get(field) ?? []);
      if (!text) return [];
      const place = stored.placeOf(['pages', url, field]);
      const code = `snapshot-${field.startsWith(SELECT) ? 'select' : field}`;
      return { code, url, reader, text: `${field}: ${text}`, place };
    });
    // Under another status it is another page, and the rest would be noise.
    return changes[0]?.code === 'snapshot-status' ? changes.slice(0, 1) : changes;
  };

  const removed = [...stored.pages.keys()].filter(
    (url) => isWanted(url) && !current.pages.has(url),
  );
  return [
    ...removed.sort().map((url) => {
      const place = stored.placeOf(['pages', url]);
      return { code: 'snapshot-removed', url, text: 'no longer a page', place };
    }),
    ...[...current.pages].flatMap(([url, readers]) =>
      stored.pages.has(url)
        ? [...readers].flatMap(([reader, record]) => changesFor(url, reader, record))
        : { code: 'snapshot-added', url, text: 'a new page', place: stored.placeOf(['pages']) },
    ),
  ];
}

/** Readers and selectors that are asked for, and that the file does not have. */
export function unrecordedOptions(
  stored: StoredSnapshot,
  { members, select }: Snapshot,
): Finding[] {
  const flags = [
    ...members
      .filter((reader) => !stored.members.includes(reader))
      .map((reader) => `--member ${reader}`),
    ...select.filter((css) => !stored.select.includes(css)).map((css) => `--select "${css}"`),
  ];
  return flags.map((flag) => ({
    ...{ code: 'snapshot-scope', severity: 'error', ...stored.placeOf(['members']) },
    message: `The snapshot was written without ${flag}.`,
  }));
}

export function unrecordedPasswordPage(
  stored: StoredSnapshot,
  theme: Theme,
  updateCommand: string,
): Finding[] {
  if (stored.pages.has(PASSWORD_PAGE) || !theme.template(PASSWORD_TEMPLATE)) return [];
  const message = 'The snapshot has no password page, so private.hbs is not compared.';
  const hint = `Add it with: ${updateCommand}`;
  return [
    { code: 'snapshot-scope', severity: 'info', message, hint, ...stored.placeOf(['pages']) },
  ];
}

export function routesChange(
  stored: StoredSnapshot,
  current: Snapshot,
  pagesDiffer: boolean,
  isWhole: boolean,
): Finding[] {
  if (stored.routes === current.routes) return [];
  const effect = pagesDiffer ? 'which is the likely cause' : 'though no page differs';
  return [
    {
      code: 'snapshot-routes',
      severity: isWhole ? 'error' : 'info',
      message: `The routes have changed, ${effect}. checksum: -${stored.routes} +${current.routes}`,
      ...stored.placeOf(['routes']),
    },
  ];
}
