import querystring from 'node:querystring';

/** The `to` of a rule, taken apart. Captures fill the path and the query, and never the origin. */
export interface Target {
  /** Empty for an address on this site. */
  readonly origin: string;
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

const ABSOLUTE = /^[a-z][a-z\d+.-]*:(?:\/\/[^/]*)?/i;
const SCHEMELESS = /^\/\/[\w.-]+(?::\d+)?(?=\/|$)/;

export function parseTarget(to: string, subdirectory: string): Target {
  const [, address = '', query = '', fragment = ''] =
    /^([^?#]*)\??([^#]*)(.*)$/s.exec(to.trim()) ?? [];
  // Below a subdirectory, Ghost takes //host/path for a path.
  const origin =
    ABSOLUTE.exec(address)?.[0] ?? (subdirectory ? '' : (SCHEMELESS.exec(address)?.[0] ?? ''));
  const path = withForwardSlashes(address.slice(origin.length));
  return {
    origin: origin.replace(/[^@]*$/, (host) => host.toLowerCase()),
    path: origin.includes('//') ? withLeadingSlash(path) : path,
    query,
    fragment,
  };
}

/** Only the part of the path that matched is replaced; the rest of it stays. */
export function locationOf(
  target: Target,
  expression: RegExp,
  request: { readonly path: string; readonly search: string; readonly subdirectory: string },
): string {
  const path = withForwardSlashes(request.path.replace(expression, target.path));
  const address = target.origin
    ? target.origin + (target.origin.includes('//') ? withLeadingSlash(path) : path)
    : onSite(path, request.subdirectory);

  const captures = target.query.includes('$') ? expression.exec(request.path) : undefined;
  const ownQuery = target.query.replace(/\$(\d+)/g, (written, group: string) => {
    const capture = captures?.[Number(group)];
    return capture === undefined ? written : querystring.escape(querystring.unescape(capture));
  });
  const query = querystring.stringify({
    ...querystring.parse(request.search.slice(1)),
    ...querystring.parse(ownQuery),
  });
  return encodeForHeader(address + (query && `?${query}`) + target.fragment);
}

function onSite(path: string, subdirectory: string): string {
  const joined = (subdirectory ? `${subdirectory}/${path}` : path).replace(/(?<!:)\/{2,}/g, '/');
  // A target may name the subdirectory itself.
  if (subdirectory && `${joined}/`.startsWith(`${subdirectory}${subdirectory}/`)) {
    return subdirectory + (joined.slice(subdirectory.length * 2) || '/');
  }
  // A capture at the very start could spell a scheme, which leads off the site.
  return /^[^/]*:|^$/.test(joined) ? `/${joined}` : joined;
}

function withLeadingSlash(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}

/** Browsers read a backslash as a slash, so it must be one before slashes are counted. */
function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

function encodeForHeader(location: string): string {
  return location.replace(/%(?![\da-f]{2})|[^!#-;=?-_a-z|~]+/gi, (text) =>
    encodeURIComponent(Buffer.from(text).toString()),
  );
}
