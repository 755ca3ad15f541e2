import { createRequire } from 'node:module';

/** Computes a value when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A package that many sites never need, for code that cannot await it. */
export function lazyPackage<Exports>(name: string): () => Exports {
  return once(() => createRequire(__filename)(name) as Exports);
}
