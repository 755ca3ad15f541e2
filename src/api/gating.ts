import type { Entry } from '../content/store';
import type { Member } from './member';

const PAYWALL = '<!--members-only-->';
const BLOCK_START = '<!--kg-gated-block:begin';
const BLOCK_END = '<!--kg-gated-block:end-->';

/** All that the text of a post depends on, besides access. */
export type Audience = 'visitor' | 'free' | 'paid';

export function audienceOf(member: Member | undefined): Audience {
  if (!member) return 'visitor';
  return member.status === 'free' ? 'free' : 'paid';
}

/** Ghost knows a post's tiers only if they were included, and otherwise keeps it closed. */
export function mayRead(entry: Entry, member: Member | undefined, knowsTiers: boolean): boolean {
  const { visibility } = entry.record;
  if (visibility === 'public') return true;
  if (!member) return false;
  if (visibility === 'members') return true;
  if (visibility === 'paid') return member.status !== 'free';
  return (
    knowsTiers &&
    entry.tiers.some(({ slug, id }) => member.tiers?.some((each) => each === slug || each === id))
  );
}

/** The part above the paywall; undefined when the post has no free preview. */
export function freePreview(html: string): string | undefined {
  const end = html.indexOf(PAYWALL);
  return end < 0 ? undefined : html.slice(0, end);
}

export function hasGatedBlocks(html: string): boolean {
  return html.includes(BLOCK_START);
}

/** Cards can be meant for some readers only. A block that is never closed hides the rest. */
export function withBlocksFor(audience: Audience, html: string): string {
  const [open = '', ...blocks] = html.split(BLOCK_START);
  return blocks.reduce((shown, block) => {
    const headEnd = block.indexOf('-->');
    const end = block.indexOf(BLOCK_END);
    const bodyEnd = end < 0 ? block.length : end;
    const body = admits(block.slice(0, headEnd), audience) ? block.slice(headEnd + 3, bodyEnd) : '';
    return shown + body + block.slice(bodyEnd + BLOCK_END.length);
  }, open);
}

function admits(terms: string, audience: Audience): boolean {
  if (audience === 'visitor') return /\bnonMember:["']?true\b/.test(terms);
  const segment = /\bmemberSegment:["']?([^"'\s]*)/.exec(terms)?.[1] ?? '';
  return segment.split(',').includes(audience === 'free' ? 'status:free' : 'status:-free');
}
