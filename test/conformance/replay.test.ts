import { CONTENT_API_KEY } from '../../scripts/ghost/ghost.cjs';
import { ReloadableSite } from '../../src/site/reloadable-site';
import { respond } from '../../src/render/respond';
import { toResult } from '../../src/render/result';
import { normalise } from './normalise.cjs';
import { prepare, readRecording, readScenarios } from './scenario.cjs';

describe.each(Object.entries(readScenarios()))('%s answers as Ghost does', (name, spec) => {
  const { now, responses } = readRecording(name);
  let scenario;
  let site;

  beforeAll(async () => {
    scenario = prepare(spec);
    const { theme, exportFile: content, url, routes, redirects, member } = scenario;
    site = await ReloadableSite.open({
      theme,
      content,
      url,
      now,
      apiKey: CONTENT_API_KEY,
      routes,
      redirects,
      member,
    });
  });

  afterAll(() => scenario?.remove());

  // Not test.each, which would read the % of an encoded path as a placeholder.
  for (const [path, recorded] of Object.entries(responses)) {
    test(path, async () => {
      const response = await respond(site.current, path);
      const { status, headers, body } = await toResult(response);
      expect(normalise({ status, headers, body: Buffer.from(body) }, now)).toEqual(recorded);
    });
  }
});
