import { CONTENT_API_KEY } from '../../scripts/ghost/ghost.cjs';
import { LiveSite } from '../../src/site/live-site';
import { respond } from '../../src/site/respond';
import { toResult } from '../../src/site/result';
import { normalise } from './normalise.cjs';
import { prepare, readRecording, readScenarios } from './scenario.cjs';

describe.each(Object.entries(readScenarios()))('%s answers as Ghost does', (name, spec) => {
  const { now, responses } = readRecording(name);
  let scenario;
  let site;

  beforeAll(async () => {
    scenario = prepare(spec);
    const { theme, exportFile: content, url, routes, redirects, member } = scenario;
    site = await LiveSite.open({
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
