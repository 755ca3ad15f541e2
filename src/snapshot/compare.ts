import type { Finding } from '../reporters/command-result';
import { type Change, difference } from './changes';
import type { StoredSnapshot } from './read';
import { fieldsIn, type PageRecord, SELECT, type Snapshot, type ReaderName } from './snapshot';

/** Of the pages that are wanted, in the views and fields that both snapshots have. */
export function changesBetween(
  stored: StoredSnapshot,
  fresh: Snapshot,
  isWanted: (url: string) => boolean,
): Change[] {
  const fields = fieldsIn(fresh).filter((field) => fieldsIn(stored).includes(field));
  const inView = (url: string, view: ReaderName, after: PageRecord): Change[] => {
    const before = stored.pages.get(url)?.get(view);
    if (!before) return [];
    const changes = fields.flatMap((field) => {
      const text = difference(before.get(field) ?? [], after.get(field) ?? []);
      if (!text) return [];
      const place = stored.placeOf(['pages', url, field]);
      const code = `snapshot-${field.startsWith(SELECT) ? 'select' : field}`;
      return { code, url, view, text: `${field}: ${text}`, place };
    });
    // Under another status it is another page, and the rest would be noise.
    return changes[0]?.code === 'snapshot-status' ? changes.slice(0, 1) : changes;
  };

  const gone = [...stored.pages.keys()].filter((url) => isWanted(url) && !fresh.pages.has(url));
  return [
    ...gone.sort().map((url) => {
      const place = stored.placeOf(['pages', url]);
      return { code: 'snapshot-removed', url, text: 'no longer a page', place };
    }),
    ...[...fresh.pages].flatMap(([url, views]) =>
      stored.pages.has(url)
        ? [...views].flatMap(([view, record]) => inView(url, view, record))
        : { code: 'snapshot-added', url, text: 'a new page', place: stored.placeOf(['pages']) },
    ),
  ];
}

/** Views and selectors that are asked for, and that the file does not have. */
export function unrecorded(stored: StoredSnapshot, { members, select }: Snapshot): Finding[] {
  const flags = [
    ...members.filter((view) => !stored.members.includes(view)).map((view) => `--member ${view}`),
    ...select.filter((css) => !stored.select.includes(css)).map((css) => `--select "${css}"`),
  ];
  return flags.map((flag) => ({
    ...{ code: 'snapshot-scope', severity: 'error', ...stored.placeOf(['members']) },
    message: `The snapshot was written without ${flag}.`,
  }));
}

export function routesChange(
  stored: StoredSnapshot,
  fresh: Snapshot,
  pagesDiffer: boolean,
  isWhole: boolean,
): Finding[] {
  if (stored.routes === fresh.routes) return [];
  const effect = pagesDiffer ? 'which is the likely cause' : 'though no page differs';
  return [
    {
      code: 'snapshot-routes',
      severity: isWhole ? 'error' : 'info',
      message: `The routes have changed, ${effect}. checksum: -${stored.routes} +${fresh.routes}`,
      ...stored.placeOf(['routes']),
    },
  ];
}
