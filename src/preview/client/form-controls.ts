import { getJson } from './api';
import { type Children, h } from './dom';

export type ChangeHandler<Value> = (value: Value) => void;

export function field(
  name: string,
  control: HTMLElement,
  description?: string,
  label: Children = name,
): HTMLElement {
  control.id = `switch ${name}`;
  const caption = h('span', {}, label, description && h('small', {}, description));
  return h('label.field', {}, caption, control);
}

export function toggle(
  checked: boolean,
  onChange: ChangeHandler<boolean>,
  disabled = false,
): HTMLElement {
  const input = h('input', { type: 'checkbox', role: 'switch', checked, disabled });
  input.addEventListener('change', () => onChange(input.checked));
  return input;
}

export function selectOptions(
  values: readonly string[],
  selected: string | null,
  labelOf = (value: string): string => value,
): HTMLElement[] {
  return values.map((value) =>
    h('option', { value, selected: value === selected }, labelOf(value)),
  );
}

export function select(options: Children, onChange: ChangeHandler<string>): HTMLElement {
  const element = h('select', {}, options);
  element.addEventListener('change', () => onChange(element.value));
  return element;
}

export function colorInput(value: string | null, onChange: ChangeHandler<string>): HTMLElement {
  const sixDigits = value?.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  const input = h('input', { type: 'color', value: sixDigits });
  input.addEventListener('change', () => onChange(input.value));
  return input;
}

export function textInput(
  value: string | null,
  onChange: ChangeHandler<string | null>,
  placeholder: string,
): HTMLInputElement {
  const input = h('input', { type: 'text', value, placeholder });
  input.addEventListener('change', () => onChange(input.value || null));
  return input;
}

/** Suggests the site's images through the `<datalist>` whose id is `images`. */
export function imageInput(
  value: string | null,
  onChange: ChangeHandler<string | null>,
): HTMLElement {
  const input = textInput(value, onChange, 'Pick one, or type a URL');
  const loadSuggestions = async (): Promise<void> => {
    const paths = await getJson('images').catch(() => []);
    input.list?.replaceChildren(...paths.map((path) => h('option', { value: path })));
  };
  input.setAttribute('list', 'images');
  for (const type of ['focus', 'pointerenter']) {
    input.addEventListener(type, loadSuggestions, { once: true });
  }
  return input;
}
