/** Calls back for Alt and a letter, except in a text field, where on a Mac that types a character. */
export function onShortcut(letter: string, callback: () => void): void {
  const onKey = (event: KeyboardEvent): void => {
    const { altKey, ctrlKey, metaKey, shiftKey, code } = event;
    if (!altKey || ctrlKey || metaKey || shiftKey || code !== `Key${letter}`) return;
    const [target] = event.composedPath();
    if (target instanceof Element && target.matches(':read-write')) return;
    event.preventDefault();
    callback();
  };
  addEventListener('keydown', onKey, { capture: true });
}
