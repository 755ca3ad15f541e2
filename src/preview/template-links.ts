import { emailTemplate } from '../context/email-template';
import { TemplateSamples } from '../inventory/template-samples';
import { unreachedTemplates } from '../inventory/unreached-templates';
import type { SiteState } from '../site/site-state';
import type { Inputs } from './inputs';
import { TEMPLATE_PARAMETER, type UrlReport } from './protocol';
import { serializePlace } from './serialize';

/** Each template that no URL uses, with a link that opens it on a page whose data suits it. */
export function templateLinks(
  site: SiteState,
  groups: UrlReport['groups'],
  inputs: Inputs,
  emailUrl: string,
): UrlReport['unreached'] {
  const { theme, routes } = site.parts;
  const samples = new TemplateSamples(site);
  return unreachedTemplates(theme, groups).map((each) => {
    const template = theme.template(each.template);
    const sample = template && samples.of(template);
    const query = sample && new URLSearchParams({ [TEMPLATE_PARAMETER]: sample.template });
    const isEmail = template && template === emailTemplate(theme, routes.config);
    const url = isEmail ? emailUrl : sample && `${sample.url}?${query}`;
    return { ...each, url, place: serializePlace({ file: template?.file }, inputs) };
  });
}

/** The name of the template that a request asks for, if it asks for one. */
export function requestedTemplate(url: string): string | undefined {
  return new URLSearchParams(/\?[^#]*/.exec(url)?.[0]).get(TEMPLATE_PARAMETER) || undefined;
}
