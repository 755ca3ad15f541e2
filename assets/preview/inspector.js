import { duration, h, nodes, note, plural } from './dom.js';
import { keep, recall } from './memory.js';
import { ask } from './server.js';
import { dataTab } from './tab-data.js';
import { pageTab } from './tab-page.js';
import { pluginsTab } from './tab-plugins.js';
import { problemsOf, problemsTab } from './tab-problems.js';
import { queriesTab } from './tab-queries.js';
import { switchesTab } from './tab-switches.js';
import { urlsTab } from './tab-urls.js';

const TABS = [
  { name: 'Page', draw: pageTab },
  { name: 'Data', draw: dataTab },
  { name: 'Queries', draw: queriesTab, count: ({ report }) => report.queries.length },
  { name: 'Problems', draw: problemsTab, count: (facts) => problemsOf(facts).count },
  { name: 'Switches', draw: switchesTab, count: ({ report }) => report.switches.touched },
  { name: 'URLs', draw: urlsTab },
  { name: 'Plugins', draw: pluginsTab, count: ({ report }) => report.pluginChanges.length },
];

/** A button in the corner of the page, and the panel that it opens. */
export class Inspector {
  #root;
  #facts = { report: undefined, siteDiagnostics: [], memory: undefined };
  /** A reload leaves the panel as it was: tab, folds, scroll and focus. */
  #memory = { isOpen: false, isLeft: false, tab: 'Page', opened: {}, ...recall('inspector') };
  #launcher = h('button.launcher', {
    ...{ type: 'button', id: 'launcher', title: 'Planchette inspector (Alt+P)' },
    ...{ 'aria-controls': 'panel', 'aria-keyshortcuts': 'Alt+P', onclick: () => this.#toggle() },
  });
  #tabs = h('div.tabs', { role: 'tablist', onkeydown: (event) => this.#moveAlongTabs(event) });
  #body = h('div.body', { role: 'tabpanel', id: 'body', tabindex: 0 });
  #panel = h('aside.panel', { id: 'panel', 'aria-label': 'Planchette inspector' });
  #dock = h('div.dock', { popover: 'manual', hidden: true }, this.#panel, this.#launcher);

  constructor(root, { id, url }) {
    this.#root = root;
    this.#facts.memory = this.#memory;
    root.append(this.#dock);
    ask(`page?${new URLSearchParams({ id, url })}`).then(
      (report) => this.#start(report),
      () => this.#dock.remove(),
    );
  }

  update(siteDiagnostics) {
    const isSame = JSON.stringify(siteDiagnostics) === JSON.stringify(this.#facts.siteDiagnostics);
    this.#facts.siteDiagnostics = siteDiagnostics;
    if (!this.#facts.report) return;
    this.#drawLauncher();
    if (!isSame) this.#drawCounts();
    if (!isSame && this.#memory.tab === 'Problems') void this.#drawBody();
  }

  showOffline() {
    this.#launcher.dataset.state = 'offline';
    this.#launcher.replaceChildren('Preview stopped; waiting for it');
  }

  async #start(report) {
    this.#facts.report = report;
    const memory = this.#memory;
    const tabs = TABS.filter(({ name }) => name !== 'Plugins' || report.pluginChanges.length > 0);
    if (!tabs.some(({ name }) => name === memory.tab)) memory.tab = 'Page';
    for (const { name } of tabs) {
      const attributes = { type: 'button', role: 'tab', id: name, 'aria-controls': 'body' };
      const onclick = () => this.#choose(name);
      this.#tabs.append(h('button', { ...attributes, onclick }, name, h('span.count')));
    }
    this.#panel.append(this.#header(report), this.#tabs, this.#body);
    this.#drawLauncher();
    this.#drawCounts();
    this.#dock.hidden = false;
    // The top layer is above any z-index.
    this.#dock.showPopover?.();
    this.#arrange();
    this.#bindKeys();
    await this.#drawBody();
    this.#body.scrollTop = memory.scroll ?? 0;
    if (memory.isOpen) this.#root.getElementById(memory.focus)?.focus({ preventScroll: true });
    addEventListener('pagehide', () => {
      const focus = this.#root.activeElement?.id;
      keep('inspector', { ...memory, focus, scroll: this.#body.scrollTop });
    });
  }

  #header({ status, url }) {
    const action = (label, sign, onclick) =>
      h('button.icon', { type: 'button', title: label, 'aria-label': label, onclick }, sign);
    const flip = () => this.#arrange({ isLeft: !this.#memory.isLeft });
    return h(
      'header',
      {},
      h(`span.status${status >= 400 ? '.bad' : ''}`, {}, status),
      h('h2', { title: url }, url),
      action('Move to the other side', '⇄', flip),
      action('Close', '✕', () => this.#toggle()),
    );
  }

  #bindKeys() {
    const onShortcut = (event) => {
      if (!event.altKey || event.ctrlKey || event.metaKey || event.code !== 'KeyP') return;
      event.preventDefault();
      this.#toggle();
    };
    addEventListener('keydown', onShortcut, { capture: true });
    this.#dock.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && this.#memory.isOpen) this.#toggle();
    });
  }

  #toggle() {
    this.#arrange({ isOpen: !this.#memory.isOpen });
    this.#root.getElementById(this.#memory.isOpen ? this.#memory.tab : 'launcher').focus();
    if (this.#body.childElementCount === 0) void this.#drawBody();
  }

  #choose(tab) {
    this.#arrange({ tab });
    this.#body.scrollTop = 0;
    void this.#drawBody();
  }

  #moveAlongTabs(event) {
    const tabs = [...this.#tabs.children];
    const at = tabs.indexOf(event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = tabs.at(to % tabs.length);
    next.focus();
    this.#choose(next.id);
  }

  #arrange(change) {
    const { isOpen, isLeft, tab } = Object.assign(this.#memory, change);
    this.#panel.hidden = !isOpen;
    this.#dock.classList.toggle('left', isLeft);
    this.#launcher.ariaExpanded = String(isOpen);
    this.#body.setAttribute('aria-labelledby', tab);
    for (const button of this.#tabs.children) {
      button.ariaSelected = String(button.id === tab);
      button.tabIndex = button.id === tab ? 0 : -1;
    }
  }

  #drawLauncher() {
    const { template, status, milliseconds, switches } = this.#facts.report;
    const { count, worst } = problemsOf(this.#facts);
    const { member, touched } = switches;
    const switched = member === 'visitor' ? touched > 0 && 'switched' : `${member} member`;
    this.#launcher.dataset.state = worst ?? 'sound';
    const parts = [
      h('span.for-readers', {}, 'Planchette inspector: '),
      h('code', {}, template ? `${template}.hbs` : status),
      h('span.aside', {}, duration(milliseconds)),
      switched && h('span.switched', {}, switched),
      count > 0 && h('span.problems', {}, plural(count, 'problem')),
    ];
    this.#launcher.replaceChildren(...nodes(parts));
  }

  #drawCounts() {
    for (const { name, count } of TABS) {
      this.#root.getElementById(name)?.lastChild.replaceChildren(count?.(this.#facts) || '');
    }
  }

  async #drawBody() {
    const { tab, isOpen } = this.#memory;
    if (!isOpen) return this.#body.replaceChildren();
    const { draw } = TABS.find(({ name }) => name === tab);
    const drawn = await Promise.resolve(draw(this.#facts)).catch(({ message }) => note(message));
    if (tab === this.#memory.tab) this.#body.replaceChildren(...nodes([drawn]));
  }
}
