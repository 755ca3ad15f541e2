import { ApiError } from '../api/errors';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { someOf } from '../diagnostics/wording';
import { RequestState } from '../render/request-state';
import { resolvePath } from '../render/resolve';
import { respond, type RespondOptions } from '../render/respond';
import type { SiteResponse } from '../render/response';
import { decodePath } from '../router/request-path';
import { withRecords } from '../scenarios/edit-content';
import { SiteState } from '../site/site-state';
import type { Template } from '../themes/template';
import type { Theme } from '../themes/theme';
import { fieldsOf } from '../util/values';

const NAMES_IN_HINT = 20;

/** Takes the name with or without `.hbs`. Throws if the theme has no such template. */
export function templateNamed(theme: Theme, given: string): Template {
  const name = given.replaceAll('\\', '/').replace(/^\.\/|\.hbs$/g, '');
  const names = theme.templateNames();
  const template = names.includes(name) && theme.template(name);
  if (template) return template;
  throw new PlanchetteError({
    code: 'missing-template',
    message: `The theme has no template ${name}.hbs.`,
    hint:
      didYouMean(name, names) ??
      didYouMean(`custom-${name}`, names) ??
      `Use one of ${someOf(names, NAMES_IN_HINT)}.`,
  });
}

/** The page at `url`, rendered with another template than its own. */
export function respondWithTemplate(
  site: SiteState,
  url: string,
  template: Template,
  options: RespondOptions = {},
): Promise<SiteResponse> {
  const errorStatus = errorStatusOf(template.name);
  return respond(asChosenInEditor(site, url, template), url, { ...options, template, errorStatus });
}

/** The status that an error template is for. A 404 has its own link, so the others get another. */
function errorStatusOf(name: string): number | undefined {
  const [isErrorTemplate, status = '500'] = /^error(?:-([45](?:\d\d|xx)))?$/.exec(name) ?? [];
  return isErrorTemplate ? Number(status.replace('xx', '00')) : undefined;
}

/** The editor's template menu also sets the post's `custom_template`, which a theme may read. */
function asChosenInEditor(site: SiteState, url: string, { name }: Template): SiteState {
  const isCustom = name.startsWith('custom-');
  const id = (isCustom || name === 'post' || name === 'page') && entryIdAt(site, url);
  if (!id) return site;
  const { config, parts, renderer, overrides } = site;
  const { records } = parts.content;
  const posts = records.posts.map((post) =>
    post.id === id ? { ...post, custom_template: isCustom ? name : null } : post,
  );
  const content = withRecords(parts.content, { ...records, posts });
  return new SiteState(config, { ...parts, content }, renderer, overrides);
}

function entryIdAt(site: SiteState, url: string): unknown {
  const path = site.config.url.pathOf(url.replace(/^https?:\/\/[^/]*|[?#].*/gi, ''));
  if (path === undefined) return undefined;
  try {
    const request = new RequestState(path, '', undefined, site.clock);
    const resolved = resolvePath(site, request, decodePath(path) ?? path);
    return resolved.kind === 'page' && fieldsOf(resolved.routeData.data.post).id;
  } catch (error) {
    if (error instanceof ApiError) return undefined;
    throw error;
  }
}
