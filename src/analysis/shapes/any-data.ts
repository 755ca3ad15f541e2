import { type FieldShape, type RecordShape, unionOf } from '../shape';
import { SUBSCRIPTION } from './member';
import { BODY, ON_EVERY_PAGE, PAGE_DATA } from './pages';
import { NAVIGATION_ITEM, PARTIAL_DATA } from './partials';
import { RESOURCE_SHAPES, resultsShape } from './queries';
import { SOCIAL_ACCOUNT } from './resources';
import { RESOURCES } from '../../api/controllers';

const EVERY_FIELD: [string, FieldShape][] = [
  ...[ON_EVERY_PAGE, { body: BODY }, ...Object.values(PAGE_DATA)].flatMap((each) =>
    Object.entries(each),
  ),
  ...[
    ...Object.values(RESOURCE_SHAPES),
    ...RESOURCES.map((name) => resultsShape(name, RESOURCE_SHAPES[name])),
    ...PARTIAL_DATA.values(),
    ...[NAVIGATION_ITEM, SOCIAL_ACCOUNT, SUBSCRIPTION],
  ].flatMap(({ fields }) => [...fields]),
];

const merged = new Map<string, FieldShape>();
for (const [name, field] of EVERY_FIELD) {
  const known = merged.get(name);
  merged.set(name, known ? { ...known, type: unionOf([known.type, field.type]) } : field);
}

/** The scope of code that no known page reaches. It has every field that any of Ghost's data has. */
export const ANY_DATA: RecordShape = {
  kind: 'record',
  label: "any of Ghost's data",
  fields: merged,
  isOpen: true,
};
