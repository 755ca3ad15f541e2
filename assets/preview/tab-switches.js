import { h, note, section } from './dom.js';
import { keep } from './memory.js';
import { ask } from './server.js';
import { chosenEditor, EDITORS } from './source.js';

const READERS = { visitor: 'Visitor', free: 'Free member', paid: 'Paid member' };

/** Between them: long words, other scripts, and right to left. */
const TRYING_LOCALES = ['en', 'ar', 'de', 'es', 'fr', 'he', 'ja', 'pt-BR', 'ru', 'zh'];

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
      field('Locale', localeChoice(locales, locale, set('locale'))),
      field('Accent colour', colour(accent, set('accent'))),
    ),
    section(
      'Custom settings',
      custom.map((setting) =>
        customField(setting, (value) => set('custom')({ [setting.key]: value })),
      ),
      h('datalist', { id: 'images' }),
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
    image: () => image(value, set),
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

function localeChoice(withFile, chosen, set) {
  const option = (value) => h('option', { value, selected: value === chosen }, nameOf(value));
  const group = (label, list) => list.length > 0 && h('optgroup', { label }, list.map(option));
  const others = [...new Set([...TRYING_LOCALES, chosen])].filter(
    (each) => !withFile.includes(each),
  );
  const groups = [group('In locales/', withFile), group('With no file in the theme', others)];
  return h('select', { onchange: ({ target }) => set(target.value) }, groups);
}

function nameOf(locale) {
  try {
    return `${locale} · ${new Intl.DisplayNames('en', { type: 'language' }).of(locale)}`;
  } catch {
    return locale;
  }
}

function image(value, set) {
  const input = text(value, set, 'Pick one, or type a URL');
  const offer = async () => {
    const paths = await ask('images').catch(() => []);
    input.list?.replaceChildren(...paths.map((path) => h('option', { value: path })));
  };
  input.setAttribute('list', 'images');
  for (const type of ['focus', 'pointerenter']) input.addEventListener(type, offer, { once: true });
  return input;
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
