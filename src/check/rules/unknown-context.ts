import { STANDARD_CONTEXTS } from '../../context/contexts';
import { didYouMean } from '../../diagnostics/nearest';
import { routeName } from '../../router/route';
import { defineRule } from '../rule';
import { calls, textOf } from '../tags';

export const unknownContext = defineRule({
  code: 'unknown-context',
  severity: 'warning',
  description: "A name in `{{#is}}` is neither one of Ghost's contexts nor a route.",
  checkTags: ({ site }) => {
    const { config, file } = site.parts.routes;
    const routes = [...config.routes, ...config.collections].map(({ path }) => routeName(path));
    const known = [...STANDARD_CONTEXTS, ...routes];
    const defaultHint = file
      ? 'Name a context of Ghost, or a route without its slashes.'
      : "If it is a route's name, pass that routes.yaml with --routes.";
    return (tag) => {
      const names = (calls(tag, 'is') && textOf(tag.args[0])) || '';
      const unknown = names
        .split(',')
        .map((name) => name.trim())
        .filter((name) => name && !known.includes(name));
      const [first] = unknown;
      if (first === undefined) return undefined;
      const hint =
        (/\s/.test(first) && 'Put commas between the names.') ||
        (first === 'error' && 'An error page has no context: test {{#if statusCode}}.') ||
        (didYouMean(first, known) ?? defaultHint);
      return { message: `No page has the context "${unknown.join('" or "')}".`, hint };
    };
  },
});
