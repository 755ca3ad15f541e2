/** `false`, `null` and `undefined` render nothing. */
export type Children = Node | string | number | false | null | undefined | readonly Children[];

type TagName = keyof HTMLElementTagNameMap;

type ElementFor<Selector> = Selector extends TagName
  ? HTMLElementTagNameMap[Selector]
  : Selector extends `${infer Name extends TagName}.${string}`
    ? HTMLElementTagNameMap[Name]
    : never;

interface ElementAttributes {
  readonly onclick?: (event: MouseEvent) => void;
  readonly onkeydown?: (event: KeyboardEvent) => void;
  readonly [name: string]: string | number | boolean | null | undefined | ((event: never) => void);
}

/** Creates an element from a selector such as `p.note`. Children are never parsed as HTML. */
export function h<Selector extends TagName | `${TagName}.${string}`>(
  selector: Selector,
  attributes: ElementAttributes = {},
  ...children: Children[]
): ElementFor<Selector> {
  const [tagName = '', ...classes] = selector.split('.');
  const element = document.createElement(tagName);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value as EventListener);
    } else if (value != null && value !== false) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
  element.append(...toNodes(children));
  return element as ElementFor<Selector>;
}

export function toNodes(children: Children): (Node | string)[] {
  if (children == null || children === false) return [];
  if (Array.isArray(children)) return children.flatMap(toNodes);
  return [children instanceof Node ? children : String(children)];
}
