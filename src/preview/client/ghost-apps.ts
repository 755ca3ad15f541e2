import type { SerializedDiagnostic } from '../protocol';

/** Each app's tag, and the element that it adds as soon as it runs. */
const APPS = [
  { name: 'Portal (with every members form)', file: 'portal', root: 'ghost-portal-root' },
  { name: 'search', file: 'sodo-search', root: 'sodo-search-root' },
  { name: 'comments', file: 'comments-ui', root: 'ghost-comments-root' },
  { name: 'the announcement bar', file: 'announcement-bar', root: 'announcement-bar-root' },
];

/** Says which of Ghost's apps the page asked for in vain. Their errors may have fired before we ran. */
export async function appProblems(): Promise<SerializedDiagnostic[]> {
  if (document.readyState !== 'complete') {
    await new Promise((resolve) => addEventListener('load', resolve));
  }
  const failed = APPS.filter(
    ({ file, root }) =>
      document.querySelector(`script[src$="/${file}.min.js"]`) && !document.getElementById(root),
  );
  if (failed.length === 0) return [];
  const names = new Intl.ListFormat('en-GB').format(failed.map(({ name }) => name));
  return [
    {
      code: 'ghost-app-not-loaded',
      severity: 'warning',
      message: `This page could not load ${names}.`,
      hint: "They come from Ghost's CDN. With --ghost-assets, they are downloaded once with npm and then work offline.",
      frame: [],
    },
  ];
}
