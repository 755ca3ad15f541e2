/** A signed-in reader. */
export interface Member {
  readonly uuid?: string;
  readonly email?: string;
  readonly name?: string | null;
  /** Anything but `free` opens paid posts. */
  readonly status: 'free' | 'paid' | 'comped';
  /** Slugs or ids of the tiers whose posts the member may read. */
  readonly tiers?: readonly string[];
  readonly avatar_image?: string | null;
  /** Shown to themes as `@member.subscriptions`. */
  readonly subscriptions?: readonly Readonly<Record<string, unknown>>[];
}
