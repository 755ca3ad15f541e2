import { h, note, section } from './dom.js';
import { keep } from './memory.js';
import { ask } from './server.js';
import { chosenEditor, EDITORS } from './source.js';

const READERS = { visitor: 'Visitor', free: 'Free member', paid: 'Paid member' };

/** Each control only tells the server, which then has every open page reload. */
export function switchesTab({ report: { switches } }) {
  const failure = h('p.failed', { role: 'alert' });
  const send = (method, change) =>
    ask('switches', method, change).catch(({ message }) => {
      failure.replaceChildren(message);
      failure.scrollIntoView({ block: 'nearest' });
    });
  const set = (name) => (value) => send('POST', { [name]: value });
  const { member, subscription, members, paidPlans, locale, locales, accent, custom } = switches;
  const reset = { type: 'button', id: 'reset', disabled: !switches.touched };
  return [
    failure,
    section(
      'Reader',
      readers(member, set('member')),
      member === 'paid' &&
        field('With a sample subscription', toggle(subscription, set('subscription'))),
    ),
    section(
      'Site',
      field('Members', toggle(members, set('members'))),
      field('Paid plans', toggle(paidPlans, set('paidPlans'), !members)),
      field(
        'Locale',
        choice([...new Set(['en', ...locales, locale])].sort(), locale, set('locale')),
      ),
      field('Accent colour', colour(accent, set('accent'))),
    ),
    section(
      'Custom settings',
      custom.map((setting) =>
        customField(setting, (value) => set('custom')({ [setting.key]: value })),
      ),
      custom.length === 0 && note('package.json declares none in config.custom.'),
    ),
    section('Inspector', field('File names open in', editors())),
    h(
      'div.line',
      {},
      h('button', { ...reset, onclick: () => send('DELETE') }, 'Reset all'),
      h('span.aside', {}, 'Switches change no file.'),
    ),
  ];
}

function customField({ key, type, value, options, description, visibility, isHidden }, set) {
  const control = {
    boolean: () => toggle(value, set),
    select: () => choice(options, value, set),
    color: () => colour(value, set),
    image: () => text(value, set, '/content/images/… or a URL'),
    text: () => text(value, set, 'Empty'),
  }[type]();
  const hidden = isHidden && `Null in templates until ${visibility}`;
  return field(`@custom.${key}`, control, hidden || description, h('code', {}, key));
}

function field(name, control, description, label = name) {
  control.id = `switch ${name}`;
  const words = h('span', {}, label, description && h('small', {}, description));
  return h('label.field', {}, words, control);
}

function readers(chosen, set) {
  const radio = ([value, label]) => {
    const state = {
      type: 'radio',
      name: 'reader',
      id: `reader ${value}`,
      checked: value === chosen,
    };
    return h('label', {}, h('input', { ...state, onchange: () => set(value) }), label);
  };
  const group = { role: 'radiogroup', 'aria-label': 'Reader' };
  return h('div.segments', group, Object.entries(READERS).map(radio));
}

function toggle(checked, set, disabled) {
  const onchange = ({ target }) => set(target.checked);
  return h('input', { type: 'checkbox', role: 'switch', checked, disabled, onchange });
}

function choice(options, chosen, set) {
  const option = (value) => h('option', { value, selected: value === chosen }, value);
  return h('select', { onchange: ({ target }) => set(target.value) }, options.map(option));
}

function colour(value, set) {
  const sixDigits = value?.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  return h('input', {
    type: 'color',
    value: sixDigits,
    onchange: ({ target }) => set(target.value),
  });
}

function text(value, set, placeholder) {
  const onchange = ({ target }) => set(target.value || null);
  return h('input', { type: 'text', value, placeholder, onchange });
}

function editors() {
  const none = 'Nothing: copy the path';
  return choice([none, ...EDITORS.keys()], chosenEditor() ?? none, (editor) =>
    keep('editor', editor, 'localStorage'),
  );
}
