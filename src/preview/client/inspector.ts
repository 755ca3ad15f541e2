import type { PageReport, SerializedDiagnostic } from '../protocol';
import { getJson } from './api';
import { note } from './components';
import { h, toNodes } from './dom';
import { renderLauncher } from './launcher';
import { type InspectorState, load, save } from './storage';
import { TABS } from './tabs';
import type { TabContext } from './tabs/tab';

/** A button in the corner of the page, and the panel that it opens. */
export class Inspector {
  private report: PageReport | undefined;
  private siteDiagnostics: readonly SerializedDiagnostic[] = [];
  private browserProblems: readonly SerializedDiagnostic[] = [];
  private readonly state: InspectorState = {
    isOpen: false,
    isLeft: false,
    tab: 'Page',
    opened: {},
    ...load('inspector'),
  };
  private readonly launcher = h('button.launcher', {
    type: 'button',
    id: 'launcher',
    title: 'Planchette inspector (Alt+P)',
    'aria-controls': 'panel',
    'aria-keyshortcuts': 'Alt+P',
    onclick: () => this.toggle(),
  });
  private readonly tabList = h('div.tabs', {
    role: 'tablist',
    onkeydown: (event) => this.onTabKey(event),
  });
  private readonly body = h('div.body', { role: 'tabpanel', id: 'body', tabindex: 0 });
  private readonly panel = h('aside.panel', { id: 'panel', 'aria-label': 'Planchette inspector' });
  private readonly dock = h('div.dock', { popover: 'manual', hidden: true });

  constructor(
    private readonly root: ShadowRoot,
    page: { id: string; url: string },
    private readonly actions: { hide(): void; togglePicker(): void },
  ) {
    this.dock.append(this.panel, this.launcher);
    root.append(this.dock);
    getJson('page', page).then(
      (report) => this.start(report),
      () => this.dock.remove(),
    );
  }

  update(siteDiagnostics: readonly SerializedDiagnostic[]): void {
    const isSame = JSON.stringify(siteDiagnostics) === JSON.stringify(this.siteDiagnostics);
    this.siteDiagnostics = siteDiagnostics;
    this.renderSummary();
    if (!isSame && this.state.tab === 'Problems') void this.renderBody();
  }

  /** Problems of this page that only the browser can see. */
  addPageProblems(problems: readonly SerializedDiagnostic[]): void {
    if (problems.length === 0) return;
    this.browserProblems = [...this.browserProblems, ...problems];
    this.renderSummary();
    if (this.state.tab === 'Problems') void this.renderBody();
  }

  showOffline(): void {
    this.launcher.dataset.state = 'offline';
    this.launcher.replaceChildren('Preview stopped; waiting for it');
  }

  /** Undefined until the report has arrived. */
  private get context(): TabContext | undefined {
    const { report, siteDiagnostics, state } = this;
    if (!report) return undefined;
    const diagnostics = [...report.diagnostics, ...this.browserProblems];
    return { report: { ...report, diagnostics }, siteDiagnostics, state };
  }

  private async start(report: PageReport): Promise<void> {
    this.report = report;
    const { state } = this;
    const tabs = TABS.filter(({ name }) => name !== 'Plugins' || report.pluginChanges.length > 0);
    if (!tabs.some(({ name }) => name === state.tab)) state.tab = 'Page';
    for (const { name } of tabs) {
      const attributes = { type: 'button', role: 'tab', id: name, 'aria-controls': 'body' };
      const onclick = (): void => this.selectTab(name);
      this.tabList.append(h('button', { ...attributes, onclick }, name, h('span.count')));
    }
    this.panel.append(this.header(report), this.tabList, this.body);
    this.renderSummary();
    this.dock.hidden = false;
    // The top layer is above any z-index.
    this.dock.showPopover?.();
    this.setState({});
    this.bindKeys();
    await this.renderBody();
    this.body.scrollTop = state.scroll ?? 0;
    if (state.isOpen) this.root.getElementById(state.focus ?? '')?.focus({ preventScroll: true });
    addEventListener('pagehide', () => {
      const focus = this.root.activeElement?.id;
      save('inspector', { ...state, focus, scroll: this.body.scrollTop });
    });
  }

  private header({ status, url }: PageReport): HTMLElement {
    const iconButton = (label: string, icon: string, onclick: () => void): HTMLElement =>
      h('button.icon', { type: 'button', title: label, 'aria-label': label, onclick }, icon);
    const switchSide = (): void => this.setState({ isLeft: !this.state.isLeft });
    return h(
      'header',
      {},
      h(status >= 400 ? 'span.status.bad' : 'span.status', {}, status),
      h('h2', { title: url }, url),
      iconButton('Click to source (Alt+S)', '</>', () => {
        this.toggle();
        this.actions.togglePicker();
      }),
      iconButton('Hide the inspector (Alt+H)', '–', () => {
        this.toggle();
        this.actions.hide();
      }),
      iconButton('Move to the other side', '⇄', switchSide),
      iconButton('Close', '✕', () => this.toggle()),
    );
  }

  private bindKeys(): void {
    const onShortcut = (event: KeyboardEvent): void => {
      if (!event.altKey || event.ctrlKey || event.metaKey || event.code !== 'KeyP') return;
      event.preventDefault();
      this.toggle();
    };
    addEventListener('keydown', onShortcut, { capture: true });
    this.dock.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && this.state.isOpen) this.toggle();
    });
  }

  private toggle(): void {
    this.setState({ isOpen: !this.state.isOpen });
    this.root.getElementById(this.state.isOpen ? this.state.tab : 'launcher')?.focus();
    if (this.body.childElementCount === 0) void this.renderBody();
  }

  private selectTab(tab: string): void {
    this.setState({ tab });
    this.body.scrollTop = 0;
    void this.renderBody();
  }

  private onTabKey(event: KeyboardEvent): void {
    const buttons = [...this.tabList.querySelectorAll('button')];
    const current = buttons.findIndex((button) => button === event.target);
    const index = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    const next = index === undefined ? undefined : buttons.at(index % buttons.length);
    if (!next) return;
    event.preventDefault();
    next.focus();
    this.selectTab(next.id);
  }

  private setState(change: Partial<InspectorState>): void {
    const { isOpen, isLeft, tab } = Object.assign(this.state, change);
    this.panel.hidden = !isOpen;
    this.dock.classList.toggle('left', isLeft);
    this.launcher.ariaExpanded = String(isOpen);
    this.body.setAttribute('aria-labelledby', tab);
    for (const button of this.tabList.querySelectorAll('button')) {
      button.ariaSelected = String(button.id === tab);
      button.tabIndex = button.id === tab ? 0 : -1;
    }
  }

  /** The launcher, and the count on each tab. */
  private renderSummary(): void {
    const { context } = this;
    if (!context) return;
    renderLauncher(this.launcher, context);
    for (const { name, count } of TABS) {
      const badge = this.root.getElementById(name)?.lastElementChild;
      badge?.replaceChildren(String(count?.(context) || ''));
    }
  }

  private async renderBody(): Promise<void> {
    const { context, state } = this;
    const tab = TABS.find(({ name }) => name === state.tab);
    if (!context || !tab || !state.isOpen) return this.body.replaceChildren();
    const content = await Promise.resolve(tab.render(context)).catch(({ message }: Error) =>
      note(message),
    );
    if (tab.name === state.tab) this.body.replaceChildren(...toNodes(content));
  }
}
