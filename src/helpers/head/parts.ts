/** What `{{ghost_head exclude="…"}}` can leave out. Only Ghost prints the last two. */
export const HEAD_PARTS = [
  'metadata',
  'social_data',
  'schema',
  'portal',
  'cta_styles',
  'search',
  'announcement',
  'card_assets',
  'comment_counts',
  'admin_toolbar',
] as const;

export type HeadPartFilter = (part: (typeof HEAD_PARTS)[number]) => boolean;
