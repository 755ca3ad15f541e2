import type { CustomSettingState, MemberSwitch, Switches, SwitchState } from '../../protocol';
import { resetSwitches, setSwitches } from '../api';
import { code, note, section } from '../components';
import { type Children, h } from '../dom';
import {
  type ChangeHandler,
  colorInput,
  field,
  imageInput,
  select,
  selectOptions,
  textInput,
  toggle,
} from '../form-controls';
import { editorSelect } from '../place-link';
import { memberSwitches } from './member-switches';
import { designSection, scenarioSection, templateSection } from './scenario-switches';
import type { TabContext } from './tab';

const MEMBER_CHOICES: readonly (readonly [MemberSwitch, string])[] = [
  ['visitor', 'Visitor'],
  ['free', 'Free member'],
  ['paid', 'Paid member'],
];

/** These cover long words, other scripts, and right to left. */
const SAMPLE_LOCALES = ['en', 'ar', 'de', 'es', 'fr', 'he', 'ja', 'pt-BR', 'ru', 'zh'];

/** Each control only sends a request. The server then has every open page reload. */
export function switchesTab({ report }: TabContext): Children {
  const { switches } = report;
  const errorMessage = h('p.failed', { role: 'alert' });
  const showError = ({ message }: Error): void => {
    errorMessage.replaceChildren(message);
    errorMessage.scrollIntoView({ block: 'nearest' });
  };
  const setter =
    <Name extends keyof Switches>(name: Name): ChangeHandler<Switches[Name]> =>
    (value) =>
      setSwitches({ [name]: value }).catch(showError);
  const { member, subscription, members, paidPlans, accent, custom, touched } = switches;
  const onclick = (): Promise<void> => resetSwitches().catch(showError);
  return [
    errorMessage,
    templateSection(report),
    scenarioSection(switches, setter),
    section(
      'Reader',
      memberRadios(member, setter('member')),
      member === 'paid' &&
        field('With a sample subscription', toggle(subscription, setter('subscription'))),
    ),
    section(
      'Site',
      field('Members', toggle(members, setter('members'))),
      field('Paid plans', toggle(paidPlans, setter('paidPlans'), !members)),
      field('Password page', toggle(switches.private, setter('private'))),
      field('Locale', localeSelect(switches, setter('locale'))),
      field('Accent colour', colorInput(accent, setter('accent'))),
    ),
    memberSwitches(switches, setter),
    section(
      'Custom settings',
      custom.map((setting) =>
        customField(setting, (value) => setter('custom')({ [setting.key]: value })),
      ),
      h('datalist', { id: 'images' }),
      custom.length === 0 && note('package.json declares none in config.custom.'),
    ),
    designSection(switches, setter),
    section('Inspector', field('File names open in', editorSelect())),
    h(
      'div.line',
      {},
      h('button', { type: 'button', id: 'reset', disabled: !touched, onclick }, 'Reset all'),
      h('span.aside', {}, 'Switches change no file.'),
    ),
  ];
}

function customField(
  setting: CustomSettingState,
  onChange: ChangeHandler<CustomSettingState['value']>,
): HTMLElement {
  const { key, type, value, options, description, visibility, isHidden } = setting;
  const text = typeof value === 'string' ? value : null;
  const control = {
    boolean: () => toggle(value === true, onChange),
    select: () => select(selectOptions(options, text), onChange),
    color: () => colorInput(text, onChange),
    image: () => imageInput(text, onChange),
    text: () => textInput(text, onChange, 'Empty'),
  }[type]();
  const help = isHidden ? `Null in templates until ${visibility}` : description;
  return field(`@custom.${key}`, control, help, code(key));
}

function memberRadios(
  selected: SwitchState['member'],
  onChange: ChangeHandler<MemberSwitch>,
): HTMLElement {
  const radios = MEMBER_CHOICES.map(([value, label]) => {
    const input = h('input', {
      type: 'radio',
      name: 'reader',
      id: `reader ${value}`,
      checked: value === selected,
      onchange: () => onChange(value),
    });
    return h('label', {}, input, label);
  });
  return h('div.segments', { role: 'radiogroup', 'aria-label': 'Reader' }, radios);
}

function localeSelect(
  { locale, locales }: SwitchState,
  onChange: ChangeHandler<string>,
): HTMLElement {
  const group = (label: string, values: readonly string[]): Children =>
    values.length > 0 && h('optgroup', { label }, selectOptions(values, locale, localeLabel));
  const others = [...new Set([...SAMPLE_LOCALES, locale])].filter(
    (each) => !locales.includes(each),
  );
  const groups = [group('In locales/', locales), group('With no file in the theme', others)];
  return select(groups, onChange);
}

function localeLabel(locale: string): string {
  try {
    return `${locale} · ${new Intl.DisplayNames('en', { type: 'language' }).of(locale)}`;
  } catch {
    return locale;
  }
}
