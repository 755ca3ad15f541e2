import { escapeXml, validXml } from '../util/escape';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function element(name: string, text: string): string {
  return `<${name}>${escapeXml(text)}</${name}>`;
}

export function cdataElement(name: string, text: string): string {
  const data = validXml(text).replaceAll(']]>', ']]]]><![CDATA[>');
  return `<${name}><![CDATA[${data}]]></${name}>`;
}
