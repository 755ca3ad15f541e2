/** What a template can know of a value without rendering. */
import type { CustomSetting } from '../themes/config';

export type ValueKind = 'text' | 'html' | 'url' | 'date' | 'number' | 'boolean';

export interface ValueShape {
  readonly kind: ValueKind;
  /** Set where the template spells the value out, as in a partial's argument. */
  readonly literal?: string | number | boolean;
  /** Set where the value is that of a custom setting. */
  readonly setting?: CustomSetting;
}

export interface ListShape {
  readonly kind: 'list';
  readonly item: Type;
  /** routes.yaml's `data` puts these on the list itself. */
  readonly fields?: FieldShapes;
}

export interface RecordShape {
  readonly kind: 'record';
  /** For messages: `a post`. */
  readonly label: string;
  readonly fields: FieldShapes;
  /** Fields that the query left out, each with the option that would bring it. */
  readonly leftOut?: ReadonlyMap<string, LeftOut>;
  /** It may have other fields too, so only a near miss is a mistake. */
  readonly isOpen?: boolean;
}

export interface LeftOut {
  readonly option: 'include' | 'fields' | 'formats';
  readonly value: string;
}

/** From a plugin's helper, for example. It never gives a finding. */
export interface UnknownShape {
  readonly kind: 'unknown';
}

export type Shape = ValueShape | ListShape | RecordShape | UnknownShape;

/** Every shape that a value may have. With none, the value is undefined. */
export type Type = readonly Shape[];

export interface FieldShape {
  readonly type: Type;
  readonly summary: string;
  /** Planchette does not always give it, though Ghost may. */
  readonly isOptional?: boolean;
  /** It exists, but is left out of the reference and of completions. */
  readonly isHidden?: boolean;
}

export type FieldShapes = ReadonlyMap<string, FieldShape>;

export const UNKNOWN: Type = [{ kind: 'unknown' }];
export const UNDEFINED: Type = [];
export const TEXT: Type = [{ kind: 'text' }];
export const NUMBER: Type = [{ kind: 'number' }];

const fieldOfKind = (kind: ValueKind): ((summary: string) => FieldShape) => {
  const type = [{ kind }];
  return (summary) => ({ type, summary });
};

export const text = fieldOfKind('text');
export const html = fieldOfKind('html');
export const url = fieldOfKind('url');
export const date = fieldOfKind('date');
export const number = fieldOfKind('number');
export const boolean = fieldOfKind('boolean');

export function one(shape: Shape, summary: string): FieldShape {
  return { type: [shape], summary };
}

export function many(item: Shape, summary: string): FieldShape {
  return one({ kind: 'list', item: [item] }, summary);
}

export function texts(summary: string): FieldShape {
  return many({ kind: 'text' }, summary);
}

export function optional(field: FieldShape): FieldShape {
  return { ...field, isOptional: true };
}

export function hidden(field: FieldShape): FieldShape {
  return { ...field, isOptional: true, isHidden: true };
}

export function record(label: string, fields: Readonly<Record<string, FieldShape>>): RecordShape {
  return { kind: 'record', label, fields: new Map(Object.entries(fields)) };
}

export function openRecord(...definition: Parameters<typeof record>): RecordShape {
  return { ...record(...definition), isOpen: true };
}

export function withFields(
  shape: RecordShape,
  added: Iterable<readonly [string, FieldShape]>,
): RecordShape {
  return { ...shape, fields: new Map([...shape.fields, ...added]) };
}

export function unionOf(types: readonly Type[]): Type {
  return types.length === 1 ? (types[0] ?? UNDEFINED) : [...new Set(types.flat())];
}

export function isRecordShape(shape: Shape): shape is RecordShape {
  return shape.kind === 'record';
}

const LENGTH = number('How many items or characters it has.');
const UNKNOWN_FIELD: FieldShape = { type: UNKNOWN, summary: '' };

/** Undefined if the shape does not declare that field. */
export function fieldOfShape(shape: Shape, name: string): FieldShape | undefined {
  switch (shape.kind) {
    case 'unknown':
      return UNKNOWN_FIELD;
    case 'record':
      return shape.fields.get(name);
    case 'list':
      if (/^\d+$/.test(name)) return { type: shape.item, summary: 'An item of the list.' };
      return name === 'length' ? LENGTH : shape.fields?.get(name);
    default:
      return name === 'length' ? LENGTH : undefined;
  }
}

/** The fields that a person would want to see offered, by name. */
export function visibleFields(type: Type): Map<string, FieldShape> {
  const fields = type.flatMap((shape): [string, FieldShape][] => {
    if (shape.kind === 'list') return [['length', LENGTH], ...(shape.fields ?? [])];
    return shape.kind === 'record' ? [...shape.fields] : [];
  });
  return new Map(fields.filter(([, { isHidden }]) => !isHidden));
}

/** For messages and the reference: `a post`, `a list of tags`, `text`. */
export function describeShape(shape: Shape): string {
  switch (shape.kind) {
    case 'record':
      return shape.label;
    case 'list': {
      const [item] = shape.item;
      const name = item?.kind === 'record' ? `${item.label.replace(/^an? /, '')}s` : 'text';
      return `a list of ${name}`;
    }
    default:
      return KIND_NAMES[shape.kind];
  }
}

const KIND_NAMES = {
  text: 'text',
  html: 'HTML',
  url: 'a URL',
  date: 'a date',
  number: 'a number',
  boolean: 'true or false',
  unknown: 'anything',
};
