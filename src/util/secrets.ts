import { createHash, timingSafeEqual } from 'node:crypto';

/** Takes as long whatever the two have in common. Hashing first hides their lengths too. */
export function isSameSecret(given: string, expected: string): boolean {
  const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digestOf(given), digestOf(expected));
}
