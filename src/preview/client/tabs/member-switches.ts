import type { MemberFeatures } from '../../protocol';
import { note, section } from '../components';
import { h } from '../dom';
import { type ChangeHandler, field, select, selectOptions, toggle } from '../form-controls';

type Setter = <Name extends keyof MemberFeatures>(
  name: Name,
) => ChangeHandler<MemberFeatures[Name]>;

export function memberSwitches(values: MemberFeatures, setter: Setter): HTMLElement {
  const choice = <Name extends 'forms' | 'comments' | 'commentSamples'>(
    name: Name,
    labels: Record<string, string>,
  ): HTMLElement => {
    const options = selectOptions(
      Object.keys(labels),
      values[name],
      (value) => labels[value] ?? value,
    );
    return select(options, (value) => setter(name)(value as MemberFeatures[Name]));
  };
  const count = (name: 'totalMembers' | 'totalPaidMembers'): HTMLElement => {
    const input = h('input', { type: 'number', min: 0, value: String(values[name]) });
    input.addEventListener('change', () => setter(name)(Number(input.value)));
    return input;
  };
  return section(
    'Forms, comments and counts',
    field('Forms', choice('forms', { succeed: 'Succeed', fail: 'Fail', hang: 'Keep loading' })),
    field('Comments', choice('comments', { off: 'Off', all: 'All members', paid: 'Paid members' })),
    values.comments !== 'off' &&
      field(
        'Samples on each post',
        choice('commentSamples', { several: 'Several', one: 'One', none: 'None' }),
      ),
    field('Announcement bar', toggle(values.announcement, setter('announcement'))),
    field('Recommendations', toggle(values.recommendations, setter('recommendations'))),
    field('Total members', count('totalMembers')),
    field('Total paid members', count('totalPaidMembers')),
    note('Samples fill in what the content lacks. Nothing is sent or stored.'),
  );
}
