/** Computes a value when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A package that many sites never need, for code that cannot await it. */
export function lazyPackage<Exports>(name: string): () => Exports {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return once(() => require(name) as Exports);
}
