import {
  type MenuItem,
  type PageReport,
  type SiteSettingValues,
  type Switches,
  type SwitchState,
  TEMPLATE_PARAMETER,
} from '../../protocol';
import { copyButton, note, section } from '../components';
import { type Children, h } from '../dom';
import {
  type ChangeHandler,
  field,
  imageInput,
  select,
  selectOptions,
  textInput,
  toggle,
} from '../form-controls';
import { plural } from '../format';

type SwitchSetter = <Name extends keyof Switches>(name: Name) => ChangeHandler<Switches[Name]>;

export function scenarioSection(switches: SwitchState, setter: SwitchSetter): HTMLElement {
  const { scenario, scenarios, scenarioDescription, defaultRoutes, yaml } = switches;
  const copy = copyButton('Copy as YAML', yaml, 'Copy this state, for planchette.yaml');
  Object.assign(copy, { id: 'copy-yaml', className: '' });
  const menu = select(selectOptions(scenarios, scenario), setter('scenario'));
  return section(
    'Scenario',
    field('Scenario', menu, scenarioDescription),
    switches.hasOwnRoutes &&
      field(
        "Ghost's default routes",
        toggle(defaultRoutes, setter('defaultRoutes')),
        unroutedText(switches),
      ),
    h('div.line', {}, copy, h('span.aside', {}, 'To keep this state in planchette.yaml.')),
  );
}

export function unroutedText({ unroutedPosts }: SwitchState): string | undefined {
  if (unroutedPosts === 0) return undefined;
  return `The theme's routes leave ${plural(unroutedPosts, 'post')} with no address.`;
}

/** Like the editor's template menu. The choice is in the address, so it is for this page alone. */
export function templateSection({ candidates, switches }: PageReport): Children {
  // Only a post or a page falls back to post.hbs.
  if (candidates.at(-1)?.name !== 'post') return null;
  const standard = candidates.find(({ name, place }) => place && /^(page|post)$/.test(name));
  const url = new URL(location.href);
  const chosen = url.searchParams.get(TEMPLATE_PARAMETER) ?? '';
  const names = new Set(['', standard?.name ?? '', ...switches.customTemplates, chosen]);
  const options = selectOptions([...names], chosen, (name) => (name ? `${name}.hbs` : 'Its own'));
  const menu = select(options, (name) => {
    if (name) url.searchParams.set(TEMPLATE_PARAMETER, name);
    else url.searchParams.delete(TEMPLATE_PARAMETER);
    location.assign(url);
  });
  const help = switches.customTemplates.length > 0 ? undefined : 'The theme has no custom-*.hbs.';
  return section('This page', field('Template', menu, help));
}

export function designSection({ settings, fonts }: SwitchState, setter: SwitchSetter): HTMLElement {
  const set = (key: keyof SiteSettingValues) => (value: unknown) =>
    setter('settings')({ [key]: value });
  const font = (key: 'heading_font' | 'body_font', names: readonly string[]): HTMLElement => {
    const options = selectOptions(['', ...names], settings[key], (name) => name || "The theme's");
    return select(options, set(key));
  };
  const text = (key: 'title' | 'description' | 'announcement_content'): HTMLElement =>
    textInput(settings[key], set(key), 'Empty');
  const menu = (key: 'navigation' | 'secondary_navigation'): HTMLElement =>
    menuInput(settings[key], set(key));
  const backgrounds = selectOptions(['dark', 'light', 'accent'], settings.announcement_background);
  return section(
    'Design and menus',
    field('Title', text('title')),
    field('Description', text('description')),
    field('Logo', imageInput(settings.logo, set('logo'))),
    field('Icon', imageInput(settings.icon, set('icon'))),
    field('Cover', imageInput(settings.cover_image, set('cover_image'))),
    field('Heading font', font('heading_font', fonts.heading)),
    field('Body font', font('body_font', fonts.body)),
    field('Announcement text', text('announcement_content')),
    field('Announcement colour', select(backgrounds, set('announcement_background'))),
    field('Primary menu', menu('navigation')),
    field('Secondary menu', menu('secondary_navigation')),
    note('A menu has one item on each line, as in "About: /about/".'),
  );
}

/** A line with no address is sent as it is, and the server says what is wrong. */
function menuInput(items: readonly MenuItem[], onChange: ChangeHandler<unknown>): HTMLElement {
  const lines = items.map(({ label = '', url }) => `${label}: ${url}`);
  const input = h('textarea', { rows: 3, wrap: 'off', spellcheck: 'false' }, lines.join('\n'));
  input.addEventListener('change', () => {
    const typed = input.value.split('\n').filter((line) => line.trim() !== '');
    onChange(
      typed.map((line) => {
        const [, label = line, url] = /^(.*):\s+(\S+)\s*$/.exec(line) ?? [];
        return url ? { label, url } : { [label]: null };
      }),
    );
  });
  return input;
}
