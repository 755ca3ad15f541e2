import { type HelperFacts, POSITION_DATA } from '../../themes/compiler/dependence';
import type { HelperDeclaration } from '../runtime/declaration';

/** What the compiler needs to know of a helper. A plugin's has no declaration, and is not cached. */
export function helperFacts(declaration: HelperDeclaration | undefined): HelperFacts {
  const { dependsOn = 'page', block, options = {} } = declaration ?? {};
  const names = Object.keys(options);
  return {
    dependsOn,
    opensScope: block !== undefined && block.scope !== 'same',
    setsPosition: POSITION_DATA.every((name) => block?.variables?.[name]),
    positionOptions: names.filter((name) => options[name]?.readsPosition),
    filterOption: names.find((name) => options[name]?.refersTo === 'filter'),
  };
}
