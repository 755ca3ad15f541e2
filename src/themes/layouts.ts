import path from 'node:path';
import expressHbs, { type ExpressHbs } from 'express-hbs';
import { PlanchetteError } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { placeAtOffset } from '../diagnostics/place';
import { once } from '../util/once';
import { LimitError, PAGE_LIMITS } from './limits';
import type { Template } from './template';
import type { Theme } from './theme';

const layoutReader = once(() => expressHbs.create());

/** The layouts around a template, for code that has no template engine. */
export function layoutsOf(theme: Theme, template: Template): Template[] {
  return layoutStack(layoutReader(), theme, template).slice(1);
}

/** A template, then each layout around it, from the inside out. */
export function layoutStack(hbs: ExpressHbs, theme: Theme, template: Template): Template[] {
  const stack = [template];
  for (let inner = template; ;) {
    const declared = hbs.declaredLayoutFile(inner.source, inner.file);
    if (!declared) return stack;

    const { file, source } = inner;
    const place = placeAtOffset(file, source, source.indexOf('{{!<'));
    const layout = theme.templateInFile(path.extname(declared) ? declared : `${declared}.hbs`);
    if (!layout) {
      const nameFromHere = (target: string): string =>
        path
          .relative(path.dirname(file), target)
          .replace(/\.hbs$/, '')
          .replaceAll(path.sep, '/');
      const name = nameFromHere(declared);
      const known = [...theme.files.values()].map((each) => nameFromHere(each.file));
      const hint = didYouMean(name, known) ?? "A layout's path starts from the file that names it.";
      const message = `The layout "${name}" does not exist in this theme.`;
      throw new PlanchetteError({ code: 'missing-layout', message, hint, ...place });
    }
    if (stack.includes(layout) || stack.length > PAGE_LIMITS.layoutDepth) {
      const chain = [...stack, layout].map(({ name }) => name).join(' < ');
      const hint = 'The outermost layout must have no {{!< …}}.';
      const extent = stack.includes(layout)
        ? 'without end'
        : `more than ${PAGE_LIMITS.layoutDepth} deep`;
      throw new LimitError(`These layouts wrap each other ${extent}: ${chain}.`, hint, place);
    }
    stack.push((inner = layout));
  }
}
