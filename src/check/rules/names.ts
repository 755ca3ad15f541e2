import { RESOURCES } from '../../api/controllers';
import { ApiError } from '../../api/errors';
import { STANDARD_CONTEXTS } from '../../context/contexts';
import { didYouMean } from '../../diagnostics/nearest';
import { BUILT_IN_PARTIALS } from '../../helpers/partials/built-in';
import { routeName } from '../../router/route';
import { calls, isPartial, pathsOf, textOf } from '../tags';
import { GHOST_HELPER_NAMES } from './not-on-ghost';
import { error, type TagRule, warning } from './rule';

export const unknownHelpers: TagRule = ({ site }) => {
  const known = new Set([...site.renderer.helperNames, ...GHOST_HELPER_NAMES]);
  return (tag) => {
    const { kind, name = '', args, hash } = tag;
    const isCall = kind === 'nested' || args.length > 0 || hash.size > 0;
    if (!isCall || isPartial(tag) || kind === 'decorator' || known.has(name)) return undefined;
    const hint = didYouMean(name, known) ?? 'Use a helper of Ghost, or a field with no arguments.';
    return error('unknown-helper', `There is no helper "${name}".`, hint);
  };
};

export const missingPartials: TagRule = ({ map }) => {
  const inline = map.all().flatMap(([, tag]) => (calls(tag, 'inline') ? textOf(tag.args[0]) : []));
  return (tag) => {
    const { kind, name } = tag;
    if (!isPartial(tag) || name === undefined || map.partialOf(tag)) return undefined;
    if (name === '@partial-block' || inline.includes(name)) return undefined;
    const hint = didYouMean(name, map.theme.partials.keys()) ?? `Create partials/${name}.hbs.`;
    if (kind === 'partial' && !Object.hasOwn(BUILT_IN_PARTIALS, name)) {
      return error('missing-partial', `The partial "${name}" does not exist.`, hint);
    }
    const message = `The theme has no partial "${name}". The page is rendered, but Ghost refuses the theme.`;
    return error('missing-partial', message, hint);
  };
};

export const missingAssets: TagRule =
  ({ map: { theme } }) =>
  (tag) => {
    const given = calls(tag, 'asset') && !tag.hash.has('hasMinFile') && textOf(tag.args[0]);
    if (!given || /^public\/|favicon\.(ico|png)$/.test(given)) return undefined;
    const whole = given.startsWith('asset') ? given : `assets/${given}`;
    const path = whole.replace(/\/+/g, '/').replace(/[?#].*/s, '');
    if (theme.assets.locate(path) || theme.paths.some((each) => each.startsWith(path))) {
      return undefined;
    }
    const hint = didYouMean(path, theme.paths) ?? "Add it, or run the theme's build.";
    return warning('missing-asset', `The theme has no file ${path}.`, hint);
  };

export const unknownContexts: TagRule = ({ site }) => {
  const { config, file } = site.parts.routes;
  const routes = [...config.routes, ...config.collections].map(({ path }) => routeName(path));
  const known = [...STANDARD_CONTEXTS, ...routes];
  const otherwise = file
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
      (didYouMean(first, known) ?? otherwise);
    return warning('unknown-context', `No page has the context "${unknown.join('" or "')}".`, hint);
  };
};

export const unknownSettings: TagRule = ({ map }) => {
  const keys = map.theme.config.custom.map(({ key }) => key);
  return (tag) => {
    const key = pathsOf(tag)
      .map((path) => /^@custom\.([^.]+)/.exec(path)?.[1])
      .find((each) => each !== undefined && !keys.includes(each));
    if (key === undefined) return undefined;
    const hint = didYouMean(key, keys) ?? 'Add it to config.custom in package.json.';
    return warning('unknown-setting', `The theme has no custom setting "${key}".`, hint);
  };
};

/** A filter that is written out whole fails on every page, so it need not be reached. */
export const badFilters: TagRule =
  ({ site }) =>
  (tag) => {
    const resource = RESOURCES.find((each) => calls(tag, 'get') && each === textOf(tag.args[0]));
    const filter = textOf(tag.hash.get('filter'));
    if (!resource || !filter || filter.includes('{{')) return undefined;
    try {
      site.services.api[resource].browse.call({ filter }, { role: 'site', now: site.clock });
      return undefined;
    } catch (thrown) {
      if (!(thrown instanceof ApiError)) throw thrown;
      return error('bad-filter', thrown.message, thrown.hint ?? 'Correct the filter.');
    }
  };
