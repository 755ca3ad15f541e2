import { ownEntry } from '../../util/values';
import { COUNT_KEYS, PUBLIC_SETTING_KEYS, readCount } from '../../content/settings';
import { asFlag, asText } from './fields';
import { type LoadContext, warn } from './load-context';

const RENAMED: Readonly<Record<string, string>> = {
  active_timezone: 'timezone',
  default_locale: 'locale',
  default_lang: 'locale',
  lang: 'locale',
  ghost_head: 'codeinjection_head',
  ghost_foot: 'codeinjection_foot',
  cover: 'cover_image',
};

/** Anything shorter could be guessed. */
const FEED_KEY = /^[a-f\d]{20,}$/;

/** Gathers the public settings of any version of Ghost under Ghost 6's keys. */
export class SettingsCollector {
  /** Whether the site has a password. The password itself is never kept. */
  isPrivate = false;
  privateFeedKey: string | undefined;
  private readonly current = new Map<string, unknown>();
  private readonly former = new Map<string, unknown>();
  private stripeConnected = false;

  constructor(private readonly context: LoadContext) {}

  add(sourceKey: string, value: unknown): void {
    const key = sourceKey.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();
    if (key === 'permalinks' && typeof value === 'string' && value !== '/:slug/') {
      const message = `This site had its posts at ${value}, which is now a matter for routes.yaml.`;
      const permalink = value.replace(/:(\w+)/g, '{$1}');
      warn(
        this.context,
        'old-permalinks',
        message,
        `Give its collection "permalink: ${permalink}".`,
      );
    }
    if (key === 'is_private') this.isPrivate = asFlag(value) ?? false;
    if (key === 'public_hash') this.privateFeedKey = FEED_KEY.exec(asText(value) ?? '')?.[0];
    const renamed = ownEntry(RENAMED, key);
    if (/^stripe_(connect_(display_name|account_id)|publishable_key)$/.test(key) && value) {
      this.stripeConnected = true;
    }
    if (value === undefined || !PUBLIC_SETTING_KEYS.has(renamed ?? key)) return;
    if (COUNT_KEYS.some((each) => each === key)) readCount(key, value, this.context.file);
    // Ghost 0.x writes en_US, which is no language tag.
    const modern = key === 'default_lang' ? asText(value)?.replace('_', '-') : value;
    (renamed ? this.former : this.current).set(renamed ?? key, modern);
  }

  finish(): Record<string, unknown> {
    const settings = Object.fromEntries([...this.former, ...this.current]);
    if (this.stripeConnected) settings.paid_members_enabled ??= true;
    return settings;
  }
}
