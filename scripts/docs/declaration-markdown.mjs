const code = (text) => `\`${text}\``;
const paragraphs = (parts) => parts.filter(Boolean).join('\n\n');

export function bullets(items) {
  return items.map((item) => `- ${item}`).join('\n');
}

function parameter(label, { summary, isRequired, isList, values, default: fallback }) {
  const choices = values?.map(code).join(', ');
  const isBoolean = values?.join() === 'true,false';
  const sentences = [
    `${code(label)}${isRequired ? ' (required)' : ''}: ${summary}`,
    choices && !isBoolean && `${isList ? 'Any' : 'One'} of ${choices}.`,
    isList && 'Separate several with commas.',
    fallback && `The default is ${code(/^\w+$/.test(fallback) ? fallback : `"${fallback}"`)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function usage({ name, args = [], options, otherOptions, block }) {
  const words = [
    name,
    ...args.map((arg) => (arg.isRequired ? arg.name : `[${arg.name}${arg.isRest ? '…' : ''}]`)),
    (options || otherOptions) && 'option=…',
  ];
  const call = words.filter(Boolean).join(' ');
  const inline = code(`{{${call}}}`);
  if (!block) return inline;
  const asBlock = code(`{{#${call}}}…{{/${name}}}`);
  return block.isOptional ? `${inline} or ${asBlock}` : asBlock;
}

function variables(heading, meanings) {
  if (!meanings) return undefined;
  const items = Object.entries(meanings).map(
    ([name, meaning]) => `${code(`@${name}`)}: ${meaning}`,
  );
  return paragraphs([heading, bullets(items)]);
}

/** How to call a helper, with its arguments, options and `@` variables. */
export function parametersOf(helper) {
  const { args = [], options = {}, otherOptions, block } = helper;
  const items = [
    ...args.map((arg) => parameter(arg.name, arg)),
    ...Object.entries(options).map(([name, option]) => parameter(`${name}=`, option)),
    ...(otherOptions ? [otherOptions] : []),
  ];
  return paragraphs([
    items.length > 0 && usage(helper),
    bullets(items),
    variables('Inside the block:', block?.variables),
    variables('Inside `{{else}}`:', block?.elseVariables),
  ]);
}

export function trapsOf({ traps = [], isLateOnGhost }) {
  const late =
    'Ghost [renders it last](differences.md#works-here-but-not-on-ghost), so another helper cannot use its result.';
  return bullets(isLateOnGhost ? [...traps, late] : traps);
}

export function sectionOf(helper) {
  const { name, summary, partial } = helper;
  const traps = trapsOf(helper);
  return paragraphs([
    `### ${code(name)}`,
    summary,
    partial && `A theme can replace its built-in partial with ${code(`partials/${partial}.hbs`)}.`,
    parametersOf(helper),
    traps && 'Traps on Ghost:',
    traps,
  ]);
}
