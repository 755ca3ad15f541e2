// State that survives a reload, unless the browser's storage is switched off.
import type { OpenStates } from './components';

export interface InspectorState {
  isOpen: boolean;
  isLeft: boolean;
  tab: string;
  opened: OpenStates;
  scroll?: number;
  /** The id of the focused element. */
  focus?: string;
  dataSearch?: string;
  urlSearch?: string;
}

/** Fields and `<details>` go by a key of their name and position. */
export interface PageState {
  url: string;
  texts: [key: string, text: string][];
  details: [key: string, isOpen: boolean][];
  focus?: [key: string, caret: number | null];
}

interface StoredValues {
  inspector: InspectorState;
  scroll: { url: string; left: number; top: number };
  /** The errors in the overlay when it was dismissed, as JSON. */
  dismissed: string;
  dismissedNotices: string;
  editor: string;
  page: PageState;
  /** Whether the inspector is hidden, if the user has chosen. */
  hidden: boolean;
}

type StorageKey = keyof StoredValues;

/** The editor is a lasting preference. The rest belongs to one browser tab. */
const storageFor = (key: StorageKey): Storage => (key === 'editor' ? localStorage : sessionStorage);

export function load<Key extends StorageKey>(key: Key): StoredValues[Key] | undefined {
  try {
    const saved: { version?: number; value?: StoredValues[Key] } | null = JSON.parse(
      storageFor(key).getItem(`planchette:${key}`) ?? 'null',
    );
    return saved?.version === 1 ? saved.value : undefined;
  } catch {
    return undefined;
  }
}

export function save<Key extends StorageKey>(key: Key, value: StoredValues[Key] | undefined): void {
  try {
    storageFor(key).setItem(`planchette:${key}`, JSON.stringify({ version: 1, value }));
  } catch {
    // The tools work without it.
  }
}
