/** Undefined when the escapes are broken. An escaped slash stays one, inside its segment. */
export function decodePath(pathname: string): string | undefined {
  if (!pathname.includes('%')) return pathname;
  try {
    return decodeURIComponent(pathname.replace(/%2f/gi, '%252f'));
  } catch {
    return undefined;
  }
}

/** Escapes what a URL cannot hold, and leaves what is escaped already. */
export function encodeAddress(address: string): string {
  return address.replace(/[^\x21-\x7e]+|["<>\\`]/g, (run) =>
    encodeURI(Buffer.from(run).toString()),
  );
}

/** Where Ghost redirects a path to fix its slash, `/amp/` or letter case. Undefined if it does not. */
export function normalizedPath(pathname: string): string | undefined {
  if (!pathname.endsWith('/') && !/\.(md|txt)$/.test(pathname)) return onSite(`${pathname}/`);
  if (/\/amp\/$/i.test(pathname)) return onSite(pathname.slice(0, -'amp/'.length));
  return /[A-Z]/.test(decodePath(pathname) ?? '') ? onSite(lowerCased(pathname)) : undefined;
}

function lowerCased(pathname: string): string {
  const escapedCapital = /%(4[1-9a-f]|5[0-9a])/gi;
  return pathname.replace(escapedCapital, (escape) => decodeURIComponent(escape)).toLowerCase();
}

/** A browser reads `//host` and `/\host` as another site. */
function onSite(pathname: string): string {
  return pathname.replace(/^[/\\]+/, '/');
}
