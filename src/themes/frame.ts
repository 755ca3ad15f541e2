import type { Fields } from '../files/values';

export type Frame = Record<string, unknown>;

/**
 * What `@name` reads, copied so that a block can set its own `@index` and the like.
 *
 * Spelled out, here and wherever else an object is made for every page: on Node 20,
 * `{ ...old, added }` gives each result a hidden class of its own, and slows all that reads it.
 */
export function copyFrame(data: Fields, parent?: Fields): Frame {
  return {
    root: data.root,
    site: data.site,
    labs: data.labs,
    config: data.config,
    custom: data.custom,
    member: data.member,
    page: data.page,
    key: data.key,
    index: data.index,
    number: data.number,
    first: data.first,
    last: data.last,
    even: data.even,
    odd: data.odd,
    rowStart: data.rowStart,
    rowEnd: data.rowEnd,
    error: data.error,
    navigationIcons: data.navigationIcons,
    'partial-block': data['partial-block'],
    _parent: parent,
  };
}
