// The script that `planchette dev` adds to each page.
import { endpointUrl, subscribe } from './api';
import { showCommentCounts } from './comment-counts';
import { appProblems } from './ghost-apps';
import { allowHiding } from './hiding';
import { Inspector } from './inspector';
import { Notices } from './notices';
import { ErrorOverlay } from './overlay';
import { Picker } from './picker';
import { followUpdate, restorePage } from './reload';
import { isErrorPage, tagData } from './script-tag';

interface PreviewTools {
  readonly inspector: Inspector;
  readonly overlay: ErrorOverlay;
  readonly notices: Notices;
}

const STYLESHEETS = ['base.css', 'inspector.css', 'page-tools.css'];

const pageUrl = location.pathname + location.search;
// Stays pending if the server has just stopped: the page reloads when it is back.
const tools = new Promise<PreviewTools>((resolve) => mountTools().then(resolve, () => undefined));

restorePage();
showCommentCounts();
void appProblems().then(async (problems) => (await tools).inspector.addPageProblems(problems));
subscribe({
  async onUpdate(update) {
    if (!followUpdate(update)) return;
    const { diagnostics } = update;
    const { overlay, inspector, notices } = await tools;
    notices.show(update.notices);
    inspector.update(diagnostics);
    overlay.show(diagnostics.filter(({ severity }) => severity === 'error'));
  },
  onDisconnect: async () => (await tools).inspector.showOffline(),
});

async function mountTools(): Promise<PreviewTools> {
  const stylesheets = await Promise.all(STYLESHEETS.map(loadStylesheet));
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
  const hide = allowHiding(host, tagData.inspector === 'false');
  const picker = new Picker(root, tagData.picker === 'true');
  const actions = { hide, togglePicker: () => picker.toggle() };
  return {
    inspector: new Inspector(root, { id: tagData.id, url: pageUrl }, actions),
    notices: new Notices(root),
    overlay: new ErrorOverlay(root, isErrorPage),
  };
}

async function loadStylesheet(name: string): Promise<CSSStyleSheet> {
  const response = await fetch(endpointUrl(name));
  return new CSSStyleSheet().replace(await response.text());
}
