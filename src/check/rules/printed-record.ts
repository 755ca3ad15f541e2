import { resolvePath } from '../../analysis/scope';
import { isRecordShape, visibleFields } from '../../analysis/shape';
import { calleeOf, type CallSyntax } from '../../analysis/syntax';
import { defineRule } from '../rule';

export const printedRecord = defineRule({
  code: 'printed-record',
  severity: 'warning',
  description:
    'A tag prints a whole record, as `{{primary_tag}}` does, so visitors see `[object Object]`.',
  checkTags:
    ({ analysis }) =>
    ({ kind, node }) => {
      const scoped = analysis.tags.get(node);
      if (kind !== 'inline' || scoped?.callee !== 'field') return undefined;
      const path = calleeOf(node as CallSyntax);
      const type = scoped.scopes.flatMap((scope) => resolvePath(path, scope).type);
      const isSure = type.every((shape) => isRecordShape(shape) && !shape.isOpen);
      if (type.length === 0 || !isSure) return undefined;
      const fields = [...visibleFields(type).keys()];
      const field = ['name', 'title'].find((name) => fields.includes(name)) ?? fields[0];
      return {
        message: `{{${path.original}}} is a whole record, and prints "[object Object]".`,
        hint: `Print one of its fields${field ? `, such as {{${path.original}.${field}}}` : ''}.`,
      };
    },
});
