import { type Fields, fieldsOf } from '../../util/values';
import { cleanCaption } from './caption';
import { safe } from './markup';
import type { Services } from '../runtime/page';

// Helpers recognise what is in scope by its fields, as Ghost's do: `fields="id,title"` is not a post.
export const isPost = (scope: Fields): boolean =>
  'html' in scope && 'title' in scope && 'slug' in scope;
export const isTag = (scope: Fields): boolean =>
  'name' in scope && 'slug' in scope && 'description' in scope && 'feature_image' in scope;
export const isAuthor = (scope: Fields): boolean =>
  'bio' in scope && 'website' in scope && 'profile_image' in scope && 'location' in scope;
export const isNavigationItem = (scope: Fields): boolean =>
  'label' in scope && 'url' in scope && 'slug' in scope && 'current' in scope;
export const isNewsletter = (scope: Fields): boolean => 'subscribe_on_signup' in scope;

/** Turns what the API gave into what a template gets. */
export function forTemplate(resource: Record<string, unknown>, { memos }: Services): Fields {
  const { feature_image_caption: caption } = resource;
  if (caption && typeof caption === 'string') {
    resource.feature_image_caption = safe(memos.of(cleanCaption, caption));
  }
  // Templates read this one from `@page`.
  delete resource.show_title_and_feature_image;
  return resource;
}

/** Tests a tag or other item against `visibility="…"`. What has no visibility is public. */
export function visibilityTest(wanted = 'public'): (item: unknown) => boolean {
  const names = commaList(wanted);
  if (names.includes('all')) return () => true;
  return (item) => names.includes(String(fieldsOf(item).visibility || 'public'));
}

export function commaList(text: string): string[] {
  return text.split(',').map((each) => each.trim());
}

/** Ghost's helpers leave their variables in the scope, where later tags can read them. */
export function writableScope(scope: Fields): Record<string, unknown> {
  return Object.isExtensible(scope) ? scope : { ...scope };
}

/** `absolute="true"`, or any other value but "false". */
export function wantsAbsolute(hash: Fields): boolean {
  return !!hash.absolute && hash.absolute !== 'false';
}
