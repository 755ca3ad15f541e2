import { type Fields, fieldsOf, recordOf, recordsOf } from '../util/values';

export interface BodyClass {
  readonly name: string;
  readonly reason: string;
}

export interface BodyClassOptions {
  /** From the custom fonts chosen in the site's settings. */
  readonly fontClasses: readonly string[];
  /** Also give the classes of early Ghost. */
  readonly legacy: boolean;
}

/** `scope` is the data where `{{body_class}}` stands: inside `{{#post}}`, it has no `post`. */
export function bodyClassesOf(
  contexts: readonly string[],
  scope: Fields,
  { fontClasses, legacy }: BodyClassOptions,
): BodyClass[] {
  const classes: BodyClass[] = [];
  const add = (names: readonly string[], reason: string): void =>
    void classes.push(...names.map((name) => ({ name, reason })));

  const entry = recordOf(scope.post ?? scope.page);
  const context = leadingContext(contexts, scope);
  if (legacy && context === 'page') add(['post-template', 'page'], 'legacy classes, on a page');
  if (context) add([`${context}-template`], `the ${context} context`);
  if (context === 'page' || context === 'tag' || context === 'author') {
    const { slug } = fieldsOf(context === 'page' ? entry : scope[context]);
    add([`${context}-${String(slug)}`], `the ${context}'s slug`);
  }
  add(tagClasses(entry?.tags), 'a tag of this entry');
  if (contexts.includes('paged')) {
    add(['paged'], 'a page of a list after the first');
    if (legacy) add(['archive-template'], 'legacy classes, on a paged list');
  }
  add(fontClasses, "a custom font in the site's settings");
  return classes;
}

export function postClassesOf(scope: Fields): string[] {
  const post = fieldsOf(scope.post);
  const classes = ['post', ...tagClasses(post.tags ?? scope.tags)];
  if (post.featured || scope.featured) classes.push('featured');
  if (!post.feature_image && !scope.feature_image) classes.push('no-image');
  if (scope.page) classes.push('page');
  return classes;
}

/** Only one context names the body, and only if its data is in scope. */
function leadingContext(contexts: readonly string[], scope: Fields): string | undefined {
  if (contexts.includes('home')) return 'home';
  if (contexts.includes('post') && scope.post && !scope.page) return 'post';
  const withData = ['page', 'tag', 'author'].find((name) => scope[name] && contexts.includes(name));
  return withData ?? (contexts.includes('private') ? 'private' : undefined);
}

function tagClasses(tags: unknown): string[] {
  return recordsOf(tags).map(({ slug }) => `tag-${String(slug)}`);
}
