export interface Shard {
  /** Counted from 1. */
  readonly index: number;
  readonly count: number;
}

/** By name and not by position, so that a new post moves no other page to another shard. */
export function isInShard(file: string, shard: Shard | undefined): boolean {
  if (!shard) return true;
  let hash = 0x811c9dc5;
  for (let at = 0; at < file.length; at++) hash = Math.imul(hash ^ file.charCodeAt(at), 0x01000193);
  return (hash >>> 8) % shard.count === shard.index - 1;
}
