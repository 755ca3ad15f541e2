import { onShortcut } from './shortcut';
import { load, save } from './storage';

/** Alt+H hides the inspector in this tab, or shows it. Errors and live reload are not affected. */
export function allowHiding(host: HTMLElement, isHiddenAtFirst: boolean): () => void {
  const isHidden = (): boolean => host.hasAttribute('data-hidden');
  const setHidden = (value: boolean): void => {
    save('hidden', value === isHiddenAtFirst ? undefined : value);
    host.toggleAttribute('data-hidden', value);
  };
  host.toggleAttribute('data-hidden', load('hidden') ?? isHiddenAtFirst);
  onShortcut('H', () => setHidden(!isHidden()));
  // Alt+P would otherwise open a panel that cannot be seen.
  onShortcut('P', () => isHidden() && setHidden(false));
  return () => setHidden(true);
}
