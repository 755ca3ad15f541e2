import type { SerializedDiagnostic } from '../protocol';
import { h } from './dom';
import { load, save } from './storage';

/** A banner that says why the page may look wrong, without covering it as an error does. */
export class Notices {
  private readonly banner = h('div.notices', { popover: 'manual', role: 'status', hidden: true });
  private noticesJson: string | undefined;

  constructor(root: ShadowRoot) {
    root.append(this.banner);
  }

  show(notices: readonly SerializedDiagnostic[]): void {
    const noticesJson = JSON.stringify(notices);
    if (noticesJson === this.noticesJson) return;
    this.noticesJson = noticesJson;
    if (notices.length === 0) save('dismissedNotices', undefined);
    const onclick = (): void => {
      save('dismissedNotices', noticesJson);
      this.banner.hidden = true;
    };
    const texts = notices.map(({ message, hint }) =>
      h('p', {}, h('strong.warned', {}, message), ' ', hint),
    );
    this.banner.replaceChildren(
      h('div', {}, texts),
      h('button', { type: 'button', onclick }, 'Dismiss'),
    );
    this.banner.hidden = notices.length === 0 || noticesJson === load('dismissedNotices');
    if (!this.banner.hidden) this.banner.togglePopover?.(true);
  }
}
