const REGION = /(<!-- generated: (.+?) -->)[^]*?(<!-- end generated -->)/g;

/**
 * Replaces the text between each `<!-- generated: NAME -->` and `<!-- end generated -->` with
 * `regions[NAME]`. The page must have a marker for every region, and no others.
 */
export function replaceRegions(text, regions) {
  const unused = new Set(Object.keys(regions));
  const replaced = text.replace(REGION, (_, start, name, end) => {
    if (!Object.hasOwn(regions, name)) throw new Error(`Nothing generates "${name}". Remove it.`);
    unused.delete(name);
    return `${start}\n\n${regions[name]}\n\n${end}`;
  });
  if (unused.size === 0) return replaced;
  const markers = [...unused].map((name) => `<!-- generated: ${name} -->\n<!-- end generated -->`);
  throw new Error(`Add these lines where they belong:\n${markers.join('\n')}`);
}
