import { type Fields, fieldsOf, isRecord, recordOf } from '../files/values';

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

/**
 * `scope` is the data where `{{body_class}}` stands: inside `{{#post}}`, it has no `post`.
 * `reasons` is filled with one for each class.
 */
export function bodyClassesOf(
  contexts: readonly string[],
  scope: Fields,
  { fontClasses, legacy }: BodyClassOptions,
  reasons?: string[],
): string[] {
  const entry = recordOf(scope.post ?? scope.page);
  const classes: string[] = [];
  const explain =
    reasons &&
    ((reason: string) => {
      while (reasons.length < classes.length) reasons.push(reason);
    });

  const context = leadingContext(contexts, scope);
  if (legacy && context === 'page') classes.push('post-template', 'page');
  explain?.('legacy classes, on a page');
  if (context) classes.push(`${context}-template`);
  explain?.(`the ${context} context`);
  if (context === 'page' || context === 'tag' || context === 'author') {
    const { slug } = fieldsOf(context === 'page' ? entry : scope[context]);
    classes.push(`${context}-${String(slug)}`);
    explain?.(`the ${context}'s slug`);
  }
  addTagClasses(classes, entry?.tags);
  explain?.('a tag of this entry');
  if (contexts.includes('paged')) {
    classes.push('paged');
    explain?.('a page of a list after the first');
    if (legacy) classes.push('archive-template');
    explain?.('legacy classes, on a paged list');
  }
  if (fontClasses.length > 0) classes.push(...fontClasses);
  explain?.("a custom font in the site's settings");
  return classes;
}

export function explainedBodyClasses(
  contexts: readonly string[],
  scope: Fields,
  options: BodyClassOptions,
): BodyClass[] {
  const reasons: string[] = [];
  const names = bodyClassesOf(contexts, scope, options, reasons);
  return names.map((name, at) => ({ name, reason: reasons[at] as string }));
}

export function postClassesOf(scope: Fields): string[] {
  const post = fieldsOf(scope.post);
  const classes = ['post'];
  addTagClasses(classes, post.tags ?? scope.tags);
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

function addTagClasses(classes: string[], tags: unknown): void {
  if (!Array.isArray(tags)) return;
  for (let at = 0; at < tags.length; at++) {
    const tag: unknown = tags[at];
    if (isRecord(tag)) classes.push(`tag-${String(tag.slug)}`);
  }
}
