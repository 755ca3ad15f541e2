import { code, note } from './components';
import { type Children, h, toNodes } from './dom';
import { reloadPage } from './reload';
import { onShortcut } from './shortcut';
import { describeSource, elementName, shortPlace } from './source-card';

/** A frame would keep the pointer's events to itself. */
const FRAMES = 'iframe, embed, object';
/** None of these reaches the page while the picker is on. */
const PRESSES = ['pointerdown', 'mousedown', 'mouseup', 'click', 'dblclick', 'submit'];
const SAME_SPOT_PX = 4;
const LABEL_HEIGHT_PX = 24;

/**
 * Click to source. While its cookie is set, the server gives each element an attribute that says
 * where it was written, so turning the picker on reloads a page that has none.
 */
export class Picker {
  private readonly label = h('code.label');
  private readonly outline = h('div.outline', { popover: 'manual' }, this.label);
  private readonly card = h('section.picker', { popover: 'manual', 'aria-label': 'Source' });
  private readonly pageStyles = new CSSStyleSheet();
  /** Defined while the picker is on. */
  private listening: AbortController | undefined;
  private outlined: Element | undefined;
  private picked: Element | undefined;
  private lastClick = { x: NaN, y: NaN };

  constructor(
    private readonly root: ShadowRoot,
    private readonly isPageMarked: boolean,
  ) {
    this.pageStyles.replaceSync(
      `body, body * { cursor: crosshair !important } ${FRAMES} { pointer-events: none !important }`,
    );
    root.append(this.outline, this.card);
    onShortcut('S', () => this.toggle());
    if (isPageMarked) this.start();
  }

  toggle(): void {
    if (this.listening) return this.stop();
    setCookie(true);
    if (this.isPageMarked) this.start();
    else reloadPage();
  }

  private start(): void {
    this.listening = new AbortController();
    const options = { capture: true, signal: this.listening.signal };
    for (const type of PRESSES) addEventListener(type, (event) => this.intercept(event), options);
    // Unlike a click, this also comes from a disabled control.
    addEventListener('pointerup', (event) => this.onPointerUp(event), options);
    addEventListener('pointermove', (event) => this.onPointerMove(event), options);
    addEventListener('keydown', (event) => this.onKey(event), options);
    addEventListener('scroll', () => this.drawOutline(this.outlined), options);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.pageStyles];
    this.outline.togglePopover?.(true);
    this.card.togglePopover?.(true);
    this.showCard(note('Click an element to see what wrote it. Click again for the one behind.'));
  }

  private stop(): void {
    setCookie(false);
    this.listening?.abort();
    this.listening = this.picked = undefined;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
      (sheet) => sheet !== this.pageStyles,
    );
    this.drawOutline(undefined);
    this.outline.togglePopover?.(false);
    this.card.togglePopover?.(false);
  }

  /** Keeps an event from the page. False if it is meant for the tools. */
  private intercept(event: Event): boolean {
    if (event.target === this.root.host) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    return true;
  }

  private onPointerMove(event: PointerEvent): void {
    const isOverTools = event.target === this.root.host;
    const showsPicked = isOverTools || this.isAtLastClick(event);
    this.drawOutline(showsPicked ? this.picked : elementsAt(event)[0]);
  }

  private onPointerUp(event: PointerEvent): void {
    if (event.button !== 0 || !this.intercept(event)) return;
    // A link that is stretched over a card hides the card's parts.
    const stack = elementsAt(event);
    const previous = this.picked && this.isAtLastClick(event) ? stack.indexOf(this.picked) : -1;
    this.lastClick = { x: event.clientX, y: event.clientY };
    this.card.classList.toggle('top', event.clientY > innerHeight / 2);
    void this.pick(stack[previous + 1] ?? stack[0]);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      event.stopImmediatePropagation();
      this.stop();
    } else if (event.key === 'Enter' && this.intercept(event)) {
      void this.pick(document.activeElement ?? undefined);
    }
  }

  private isAtLastClick({ clientX, clientY }: PointerEvent): boolean {
    return Math.hypot(clientX - this.lastClick.x, clientY - this.lastClick.y) <= SAME_SPOT_PX;
  }

  private async pick(element: Element | undefined): Promise<void> {
    if (!element) return;
    this.picked = element;
    this.drawOutline(element);
    const body = await describeSource(element, () => void this.pick(element)).catch(
      ({ message }: Error) => note(message),
    );
    if (this.picked === element) this.showCard(body);
  }

  private showCard(body: Children): void {
    const { picked } = this;
    const parent = picked?.parentElement;
    const button = (id: string, label: Children, onclick: () => unknown): HTMLElement =>
      h('button', { type: 'button', id, onclick }, label);
    const header = h(
      'header',
      {},
      h('h2', {}, picked ? code(elementName(picked)) : 'Click to source'),
      parent && button('pick-parent', 'Parent', () => this.pick(parent)),
      button('pick-done', ['Done ', h('kbd', {}, 'Esc')], () => this.stop()),
    );
    const focus = this.card.contains(this.root.activeElement) && this.root.activeElement?.id;
    this.card.replaceChildren(header, ...toNodes(body));
    if (focus) this.root.getElementById(focus)?.focus();
  }

  private drawOutline(element: Element | undefined): void {
    this.outlined = element;
    this.outline.hidden = !element;
    if (!element) return;
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [Math.max(0, -left), Math.max(-top, -LABEL_HEIGHT_PX)];
    this.outline.style.cssText = `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
    this.label.style.translate = `${x}px ${y}px`;
    this.label.textContent = [elementName(element), shortPlace(element)].filter(Boolean).join('  ');
  }
}

/** Cookies are shared between ports, and two previews may be running. */
function setCookie(isOn: boolean): void {
  const name = `planchette-picker-${location.port}`;
  document.cookie = `${name}=1; Path=/; SameSite=Strict${isOn ? '' : '; Max-Age=0'}`;
}

/** From the front to the back. */
function elementsAt({ clientX: x, clientY: y }: PointerEvent): Element[] {
  const stack = document.elementsFromPoint(x, y);
  const frames = [...(stack[0]?.querySelectorAll(FRAMES) ?? [])].filter((frame) => {
    const { left, right, top, bottom } = frame.getBoundingClientRect();
    const isShown = getComputedStyle(frame).visibility === 'visible';
    return isShown && x >= left && x < right && y >= top && y < bottom;
  });
  return [...frames, ...stack];
}
