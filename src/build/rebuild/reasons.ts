import type { Dependency } from '../../cache/dependencies';

/** Why a job runs. Each completes "12 pages were rendered because …". */
export const REASONS = {
  firstBuild: 'this is the first build into the folder',
  noRecord: 'the cache has no record of this folder, or of this shard',
  full: '--full was given',
  plugins: 'a plugin may read anything',
  isNew: 'the address is new',
  output: 'the file was changed or removed in the output',
  changed: (what: string): string => `${what} changed`,
};

export function reasonFor(json: string): string {
  const dependency = JSON.parse(json) as Dependency;
  switch (dependency[0]) {
    case 'row':
    case 'rows':
    case 'count':
    case 'tags and authors':
    case 'sitemap':
      return REASONS.changed('content');
    case 'template':
      return REASONS.changed(`${dependency[1]}.hbs`);
    case 'asset':
      return REASONS.changed('an asset');
    case 'whole theme':
      return 'the page has a warning, which may tell of any change to the theme';
    case 'image':
      return REASONS.changed("an image's size");
    case 'date':
    case 'clock':
      return REASONS.changed('the time');
  }
}
