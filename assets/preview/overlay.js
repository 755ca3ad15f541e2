import { h, plural } from './dom.js';
import { keep, recall } from './memory.js';
import { diagnosticCard } from './source.js';

/** Covers the page while the site has errors. Once dismissed, it returns only for other errors. */
export class Overlay {
  #dialog = h('dialog.overlay', { role: 'alertdialog', 'aria-labelledby': 'overlay-title' });
  #shown;

  constructor(root, isErrorPage) {
    // There is nothing else to see on a page that failed.
    if (isErrorPage) keep('dismissed', undefined);
    this.#dialog.addEventListener('cancel', () => this.#dismiss());
    root.append(this.#dialog);
  }

  show(errors) {
    const identity = JSON.stringify(errors);
    if (identity === this.#shown) return;
    this.#shown = identity;
    if (errors.length === 0) keep('dismissed', undefined);
    if (errors.length === 0 || identity === recall('dismissed')) return this.#dialog.close();
    const onclick = () => this.#dismiss();
    this.#dialog.replaceChildren(
      h(
        'header',
        {},
        h('h2', { id: 'overlay-title' }, plural(errors.length, 'error')),
        h('span.aside', {}, 'This clears when you save the fix.'),
        h('button', { type: 'button', onclick }, 'Dismiss ', h('kbd', {}, 'Esc')),
      ),
      ...errors.map(diagnosticCard),
    );
    if (!this.#dialog.open) this.#dialog.showModal();
  }

  #dismiss() {
    keep('dismissed', this.#shown);
    this.#dialog.close();
  }
}
