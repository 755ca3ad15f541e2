import type { SerializedDiagnostic } from '../protocol';
import { diagnosticCard } from './diagnostic-card';
import { h } from './dom';
import { plural } from './format';
import { load, save } from './storage';

/** Covers the page while the site has errors. Once dismissed, it returns only for other errors. */
export class ErrorOverlay {
  private readonly dialog = h('dialog.overlay', {
    role: 'alertdialog',
    'aria-labelledby': 'overlay-title',
  });
  private errorsJson: string | undefined;

  constructor(root: ShadowRoot, isErrorPage: boolean) {
    // There is nothing else to see on a page that failed.
    if (isErrorPage) save('dismissed', undefined);
    this.dialog.addEventListener('cancel', () => this.dismiss());
    root.append(this.dialog);
  }

  show(errors: readonly SerializedDiagnostic[]): void {
    const errorsJson = JSON.stringify(errors);
    if (errorsJson === this.errorsJson) return;
    this.errorsJson = errorsJson;
    if (errors.length === 0) save('dismissed', undefined);
    if (errors.length === 0 || errorsJson === load('dismissed')) return this.dialog.close();
    const onclick = (): void => this.dismiss();
    this.dialog.replaceChildren(
      h(
        'header',
        {},
        h('h2', { id: 'overlay-title' }, plural(errors.length, 'error')),
        h('span.aside', {}, 'This clears when you save the fix.'),
        h('button', { type: 'button', onclick }, 'Dismiss ', h('kbd', {}, 'Esc')),
      ),
      ...errors.map(diagnosticCard),
    );
    if (!this.dialog.open) this.dialog.showModal();
  }

  private dismiss(): void {
    save('dismissed', this.errorsJson);
    this.dialog.close();
  }
}
