import { h, toNodes } from './dom';
import { duration, plural } from './format';
import { collectProblems } from './tabs/problems';
import type { TabContext } from './tabs/tab';

/** Summarises the page on the button that opens the inspector. */
export function renderLauncher(launcher: HTMLElement, context: TabContext): void {
  const { template, status, milliseconds, switches } = context.report;
  const { count, worstSeverity } = collectProblems(context);
  const { member, touched } = switches;
  const switched = member === 'visitor' ? touched > 0 && 'switched' : `${member} member`;
  launcher.dataset.state = worstSeverity ?? 'ok';
  const parts = [
    h('span.visually-hidden', {}, 'Planchette inspector: '),
    h('code', {}, template ? `${template}.hbs` : status),
    h('span.aside', {}, duration(milliseconds)),
    switched && h('span.switched', {}, switched),
    count > 0 && h('span.problems', {}, plural(count, 'problem')),
  ];
  launcher.replaceChildren(...toNodes(parts));
}
