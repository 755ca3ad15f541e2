import { type Fields, fieldsOf } from '../../util/values';
import { escape } from '../shared/markup';
import { shortAddress } from '../shared/short-address';

export function recommendations({ recommendations: rows }: Fields): string {
  if (!Array.isArray(rows) || rows.length === 0) return '';
  const items = rows.map((row) => item(fieldsOf(row)));
  return `    <ul class="recommendations">\n${items.join('')}    </ul>\n`;
}

function item({ id, url, title, favicon, description }: Fields): string {
  const image = `<img src="${escape(favicon)}" alt="${escape(title)}" loading="lazy" onerror="this.style.display='none';">`;
  const lines = [
    '<li class="recommendation">',
    `    <a href="${escape(url)}" data-recommendation="${escape(id)}" target="_blank" rel="noopener">`,
    '        <div class="recommendation-favicon">',
    ...(favicon ? [`                ${image}`] : []),
    '        </div>',
    `        <h5 class="recommendation-title">${escape(title)}</h5>`,
    `        <span class="recommendation-url">${escape(shortAddress(String(url)))}</span>`,
    `        <p class="recommendation-description">${escape(description)}</p>`,
    '    </a>',
    '</li>',
  ];
  return lines.map((line) => `        ${line}\n`).join('');
}
