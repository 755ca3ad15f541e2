import { once } from './once';

/** Loads a package on first use, since many sites never need it and start-up would wait for it. */
export function lazyPackage<Exports>(name: string): () => Exports {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return once(() => require(name) as Exports);
}
