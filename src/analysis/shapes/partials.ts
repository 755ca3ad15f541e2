/** What a helper hands to the partial that it renders. */
import { boolean, type FieldShapes, many, one, record, text, url } from '../shape';
import { PAGINATION, RECOMMENDATION } from './resources';

export const NAVIGATION_ITEM = record('a navigation item', {
  label: text("The link's text."),
  url: url('Where it leads.'),
  slug: text('The label as a slug, for a class.'),
  current: boolean('Whether it leads to this page.'),
  icon: url('Its icon, if navigation icons are on in Labs.'),
  iconAlt: text('The text for an icon that has no label.'),
});

export const META = record('meta', { pagination: one(PAGINATION, 'The paging of the list.') });

export interface PartialData {
  readonly fields: FieldShapes;
  /** The partial also sees the scope in which the helper stands. */
  readonly keepsScope: boolean;
  /** Further `@` values. */
  readonly variables?: FieldShapes;
}

const added = (fields: Parameters<typeof record>[1]): FieldShapes => record('', fields).fields;

export const PARTIAL_DATA: ReadonlyMap<string, PartialData> = new Map(
  Object.entries({
    navigation: {
      keepsScope: true,
      fields: added({
        navigation: many(NAVIGATION_ITEM, 'The items that this reader sees.'),
        isSecondary: boolean('True for {{navigation type="secondary"}}.'),
      }),
      variables: added({ navigationIcons: boolean('Whether navigation icons are on in Labs.') }),
    },
    pagination: { keepsScope: true, fields: PAGINATION.fields },
    'content-cta': { keepsScope: true, fields: added({ accentColor: text("The site's colour.") }) },
    cancel_link: {
      keepsScope: false,
      fields: added({
        id: text("The subscription's id."),
        cancel_at_period_end: boolean('Whether the member has cancelled.'),
        class: text("The link's class."),
        errorClass: text('The class of the element for errors.'),
        cancelLabel: text('The text of the link that cancels.'),
        continueLabel: text('The text of the link that resumes.'),
      }),
    },
    recommendations: {
      keepsScope: false,
      fields: added({
        recommendations: many(RECOMMENDATION, 'The recommended sites.'),
        pagination: one(PAGINATION, 'The paging of the list.'),
        meta: one(META, 'Holds the same paging.'),
      }),
    },
  }),
);
