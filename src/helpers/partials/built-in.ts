import type { Fields } from '../../util/values';
import type { Page } from '../runtime/page';
import { cancelLink } from './cancel-link';
import { contentCta } from './content-cta';
import { navigation } from './navigation';
import { pagination } from './pagination';
import { recommendations } from './recommendations';

export type BuiltInPartial = (scope: Fields, page: Page) => string;

/** What is rendered unless the theme has a partial of the same name. */
export const BUILT_IN_PARTIALS: Readonly<Record<string, BuiltInPartial>> = {
  cancel_link: cancelLink,
  'content-cta': contentCta,
  navigation,
  pagination,
  recommendations,
};
