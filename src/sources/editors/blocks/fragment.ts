import { escapeHtml, escapeText } from '../../../util/escape';
import { lazyPackage } from '../../../util/lazy-package';

const cheerio = lazyPackage<typeof import('cheerio/slim')>('cheerio/slim');

const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

interface FragmentNode {
  readonly type: string;
  readonly name?: string;
  readonly data?: string;
  readonly attribs?: Readonly<Record<string, string>>;
  readonly children?: readonly FragmentNode[];
}

/** Text between tags, as a browser writes it. */
export function textHtml(words: string): string {
  return withNamedSpaces(escapeText(words));
}

export function withNamedSpaces(html: string): string {
  return html.replaceAll('\u00a0', '&nbsp;');
}

/**
 * A card's HTML field with every tag closed, so that it cannot reach out of its card.
 * An element that `keeps` refuses is replaced by its content.
 */
export function wellFormed(html: string, keeps: (tag: string) => boolean = () => true): string {
  if (!/[<>&]/.test(html)) return textHtml(html);
  const write = (node: FragmentNode, isCode: boolean): string => {
    const { type, name = '', data = '', attribs = {}, children = [] } = node;
    if (type === 'text') return isCode ? data : textHtml(data);
    if (type === 'comment') return `<!--${data}-->`;
    if (type === 'directive') return '';
    const isKept = name !== '' && keeps(name);
    const holdsCode = isKept && (name === 'script' || name === 'style');
    const inner = children.map((child) => write(child, holdsCode)).join('');
    if (!isKept) return inner;
    const attributes = Object.entries(attribs).map(
      ([key, value]) => ` ${key}="${withNamedSpaces(escapeHtml(value))}"`,
    );
    return `<${name}${attributes.join('')}>${VOID_TAG.test(name) ? '' : `${inner}</${name}>`}`;
  };
  const options = { xml: { xmlMode: false, lowerCaseAttributeNames: false } };
  const nodes = cheerio().load(html, options, false).root().toArray();
  return nodes.map((node) => write(node, false)).join('');
}
