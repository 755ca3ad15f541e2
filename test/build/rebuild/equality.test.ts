import fc from 'fast-check';
import { engineDigest } from '../../../src/build/rebuild/engine-digest';
import { newOut, treeOf } from '../support';
import { anyEdit, EDITS as SITE_EDITS, SiteModel } from './site-model';

jest.mock('../../../src/build/rebuild/engine-digest', () => ({ engineDigest: jest.fn(() => '1') }));

const EDITS = {
  ...SITE_EDITS,
  'our own version': (_, n) => jest.mocked(engineDigest).mockReturnValue(`2.${n}`),
};

/** All that a user gets from a build. */
const outcomeOf = ({ out, diagnostics, brokenLinks, failures, pages, files }) => ({
  ...{ tree: treeOf(out), diagnostics, failures, pages, files },
  brokenLinks,
});

async function expectSameAsFirstBuild(site) {
  const rebuilt = await site.build();
  expect(rebuilt.failures).toEqual([]);
  expect(outcomeOf(rebuilt)).toEqual(outcomeOf(await site.build({ out: newOut() })));
  return rebuilt;
}

test.each(Object.keys(SITE_EDITS))(
  'after a change of %s, a rebuild equals a first build',
  async (name) => {
    const site = new SiteModel();
    if (name === 'an upload') SITE_EDITS['a link to an upload'](site, 0);
    await site.build();
    SITE_EDITS[name](site, 3);
    const { written, removed } = await expectSameAsFirstBuild(site);
    expect(written + removed).toBeGreaterThan(0);
  },
);

test('so it does when time moves a post to another collection', async () => {
  const site = new SiteModel();
  EDITS['the routes'](site, 3);
  await site.build();
  EDITS['the day'](site, 2);
  expect((await expectSameAsFirstBuild(site)).removed).toBeGreaterThan(0);
});

test('so it does after any series of changes', () => {
  const series = fc.array(fc.array(anyEdit(EDITS), { maxLength: 3 }), {
    minLength: 4,
    maxLength: 4,
  });
  const property = fc.asyncProperty(series, fc.nat(3), async (steps, routes) => {
    const site = new SiteModel();
    EDITS['the routes'](site, routes);
    await site.build();
    for (const edits of steps) {
      for (const [name, n] of edits) EDITS[name](site, n);
      await expectSameAsFirstBuild(site);
    }
  });
  return fc.assert(property, { seed: 24, numRuns: 12, endOnFailure: true });
});
