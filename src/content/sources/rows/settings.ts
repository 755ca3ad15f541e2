import { ownEntry } from '../../../files/values';
import { asText } from './fields';

const RENAMED: Readonly<Record<string, string>> = {
  active_timezone: 'timezone',
  default_locale: 'locale',
  default_lang: 'locale',
  lang: 'locale',
  ghost_head: 'codeinjection_head',
  ghost_foot: 'codeinjection_foot',
  cover: 'cover_image',
};

/** Gathers the public settings of any version of Ghost under Ghost 6's keys. */
export class SettingsCollector {
  private readonly current = new Map<string, unknown>();
  private readonly former = new Map<string, unknown>();
  private stripeConnected = false;

  add(sourceKey: string, value: unknown): void {
    const key = sourceKey.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();
    const renamed = ownEntry(RENAMED, key);
    if (/^stripe_(connect_(display_name|account_id)|publishable_key)$/.test(key) && value) {
      this.stripeConnected = true;
    }
    if (/secret|password|key|hash|token|slack|mailgun/.test(key)) return;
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
