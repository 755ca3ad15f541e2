/** The podcast card's address has the site's uuid, but a source's settings may follow its posts. */
export const SITE_UUID_QUERY = '?ctx=__SITE_UUID__';

export function needsSiteUuid(html: string): boolean {
  return html.includes(SITE_UUID_QUERY);
}

export function withSiteUuid(html: string, uuid: string): string {
  return html.replaceAll(SITE_UUID_QUERY, `?${new URLSearchParams({ ctx: uuid }).toString()}`);
}
