import { lazyPackage } from '../util/once';

/** Loaded on first use: a site in UTC may never need it. */
export const luxon = lazyPackage<typeof import('luxon')>('luxon');
