// The script that `planchette dev` adds to each page.
import type { ScriptTagData } from '../protocol';
import { endpointUrl, subscribe } from './api';
import { showCommentCounts } from './comment-counts';
import { appProblems } from './ghost-apps';
import { Inspector } from './inspector';
import { Overlay } from './overlay';
import { reloadPage, restoreScroll, swapStyles } from './reload';

interface PreviewTools {
  readonly inspector: Inspector;
  readonly overlay: Overlay;
}

const script = [...document.scripts].find(({ src }) => src === import.meta.url);
const tagData = { ...script?.dataset } as Record<keyof ScriptTagData, string>;
const pageUrl = location.pathname + location.search;
const isErrorPage = Number(tagData.status) >= 500;
// Stays pending if the server has just stopped: the page reloads when it is back.
const tools = new Promise<PreviewTools>((resolve) => mountTools().then(resolve, () => undefined));

restoreScroll(isErrorPage);
showCommentCounts();
void appProblems().then(async (problems) => (await tools).inspector.addPageProblems(problems));
subscribe({
  async onUpdate({ page, styles, diagnostics }) {
    if (page !== tagData.page) return reloadPage(isErrorPage);
    if (styles !== tagData.styles) {
      tagData.styles = styles;
      swapStyles(styles);
    }
    const { overlay, inspector } = await tools;
    inspector.update(diagnostics);
    overlay.show(diagnostics.filter(({ severity }) => severity === 'error'));
  },
  onDisconnect: async () => (await tools).inspector.showOffline(),
});

async function mountTools(): Promise<PreviewTools> {
  const stylesheets = await Promise.all(['base.css', 'inspector.css'].map(loadStylesheet));
  if (document.readyState === 'loading') {
    await new Promise((resolve) => document.addEventListener('readystatechange', resolve));
  }
  const host = document.createElement('planchette-tools');
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = stylesheets;
  // A theme's shortcuts and click handlers are not meant for us.
  for (const type of ['keydown', 'keyup', 'keypress', 'click']) {
    host.addEventListener(type, (event) => event.stopPropagation());
  }
  // Outside the body, so that no selector of the theme counts it.
  document.documentElement.append(host);
  return {
    inspector: new Inspector(root, { id: tagData.id, url: pageUrl }),
    overlay: new Overlay(root, isErrorPage),
  };
}

async function loadStylesheet(name: string): Promise<CSSStyleSheet> {
  const response = await fetch(endpointUrl(name));
  return new CSSStyleSheet().replace(await response.text());
}
