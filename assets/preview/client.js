// The one script that `planchette dev` puts in a page.
import { Inspector } from './inspector.js';
import { Overlay } from './overlay.js';
import { reloadPage, restoreScroll, swapStyles } from './reload.js';
import { endpoint, listen } from './server.js';

const tag = [...document.scripts].find(({ src }) => src === import.meta.url);
const page = { ...tag.dataset, url: location.pathname + location.search };
const isErrorPage = Number(page.status) >= 500;
// If the server has just stopped, the page reloads when it is back.
const tools = new Promise((resolve) => mountTools().then(resolve, () => undefined));

restoreScroll(isErrorPage);
listen({
  async onState(state) {
    if (state.page !== page.page) return reloadPage(isErrorPage);
    if (state.styles !== page.styles) swapStyles((page.styles = state.styles));
    const { overlay, inspector } = await tools;
    inspector.update(state.diagnostics);
    overlay.show(state.diagnostics.filter(({ severity }) => severity === 'error'));
  },
  onLost: async () => (await tools).inspector.showOffline(),
});

async function mountTools() {
  const sheets = await Promise.all(['base.css', 'inspector.css'].map(loadSheet));
  if (document.readyState === 'loading') {
    await new Promise((resolve) => document.addEventListener('readystatechange', resolve));
  }
  const host = document.createElement('planchette-tools');
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = sheets;
  // A theme's shortcuts and click handlers are not meant for us.
  for (const type of ['keydown', 'keyup', 'keypress', 'click']) {
    host.addEventListener(type, (event) => event.stopPropagation());
  }
  // Outside the body, so that no selector of the theme counts it.
  document.documentElement.append(host);
  return { inspector: new Inspector(root, page), overlay: new Overlay(root, isErrorPage) };
}

async function loadSheet(name) {
  const response = await fetch(endpoint(name));
  return new CSSStyleSheet().replace(await response.text());
}
