/** Names the data that a field was looked for in: `a post or a tag`. */
export function describeOwners(owners: readonly string[]): string {
  return owners.length > 2 ? 'any of the data that reaches this tag' : owners.join(' or ');
}
