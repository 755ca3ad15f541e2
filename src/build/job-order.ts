import type { Job } from './job';

const LATER_PAGE = /(?<=\/)page\/(\d+)\/$/;

/**
 * A post is rendered on its own page and on a page of each of its lists. Going through all lists at
 * the same pace, newest first, brings those pages together, while the site still has the post's
 * text prepared. `posts` are the addresses of the posts, newest first.
 */
export function inRenderOrder(jobs: readonly Job[], posts: readonly string[]): Job[] {
  const ranks = new Map(posts.map((address, index) => [address, index / posts.length]));
  const lengths = new Map<string, number>();
  const listAndPageOf = ({ address }: Job): [list: string, page: number] => {
    const later = LATER_PAGE.exec(address);
    return later ? [address.slice(0, later.index), Number(later[1])] : [address, 1];
  };
  for (const [list, page] of jobs.map(listAndPageOf)) if (page > 1) lengths.set(list, page);
  const ageOf = (job: Job): number => {
    const [list, page] = listAndPageOf(job);
    return ranks.get(job.address.replace(/\.md$/, '/')) ?? (page - 1) / (lengths.get(list) ?? 1);
  };
  return jobs
    .map((job) => ({ job, age: ageOf(job) }))
    .sort((a, b) => a.age - b.age)
    .map(({ job }) => job);
}
