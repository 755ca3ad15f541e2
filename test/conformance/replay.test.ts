import { CONTENT_API_KEY } from '../../scripts/ghost/ghost.cjs';
import { createSite } from '../../src';
import { normalise } from './normalise.cjs';
import { prepare, readRecording, readScenarios } from './scenario.cjs';

describe.each(Object.entries(readScenarios()))('%s answers as Ghost does', (name, spec) => {
  const { now, responses } = readRecording(name);
  let scenario;
  let site;

  beforeAll(async () => {
    scenario = prepare(spec);
    const { theme, exportFile: content, url, routes, redirects, member } = scenario;
    site = await createSite({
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

  afterAll(async () => {
    await site?.close();
    scenario?.remove();
  });

  // Not test.each, which would read the % of an encoded path as a placeholder.
  for (const [path, recorded] of Object.entries(responses)) {
    test(path, async () => {
      const { status, headers, body } = await site.render(path);
      expect(normalise({ status, headers, body: Buffer.from(body) }, now)).toEqual(recorded);
    });
  }
});
