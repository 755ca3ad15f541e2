// What outlasts a reload. Storage may be switched off, and then nothing does.

export function recall(key, store = 'sessionStorage') {
  try {
    const saved = JSON.parse(window[store].getItem(`planchette:${key}`));
    return saved?.version === 1 ? saved.value : undefined;
  } catch {
    return undefined;
  }
}

export function keep(key, value, store = 'sessionStorage') {
  try {
    window[store].setItem(`planchette:${key}`, JSON.stringify({ version: 1, value }));
  } catch {
    // The tools work without it.
  }
}
