import { lazyPackage } from '../util/lazy-package';

/** Loaded on first use: a site in UTC may never need it. */
export const luxon = lazyPackage<typeof import('luxon')>('luxon');
