import { readerHtml } from '../../src/feeds/reader-html';

// The expected HTML is what Ghost 6.65 puts in its feed.
test.each([
  [
    'a bookmark keeps its title and a small description',
    '<div class="kg-card kg-bookmark-card"><div class="kg-bookmark-title">Title</div><div class="kg-bookmark-description">Words</div><div class="kg-bookmark-metadata">Site</div><div class="kg-bookmark-icon"></div><div class="kg-bookmark-thumbnail"></div></div>',
    '<div class="kg-card kg-bookmark-card"><div class="kg-bookmark-title">Title</div><small><div class="kg-bookmark-description">Words</div></small></div>',
  ],
  [
    'a video gets controls and its thumbnail',
    '<div class="kg-card kg-video-card" data-kg-thumbnail="auto" data-kg-custom-thumbnail=""><video src="v" poster="blank" style="width: 1px"></video><div class="kg-video-overlay"></div><div class="kg-video-player-container"></div></div>',
    '<div class="kg-card kg-video-card" data-kg-thumbnail="auto" data-kg-custom-thumbnail><video src="v" poster="auto" controls></video></div>',
  ],
  [
    'a custom thumbnail comes first',
    '<div class="kg-card kg-video-card" data-kg-thumbnail="auto" data-kg-custom-thumbnail="own"><video src="v" poster="blank" style="width: 1px"></video></div>',
    '<div class="kg-card kg-video-card" data-kg-thumbnail="auto" data-kg-custom-thumbnail="own"><video src="v" poster="own" controls></video></div>',
  ],
  [
    'an empty thumbnail empties the poster',
    '<div class="kg-card kg-video-card" data-kg-thumbnail=""><video src="v" poster="blank" style="width: 1px"></video></div>',
    '<div class="kg-card kg-video-card" data-kg-thumbnail><video src="v" poster controls></video></div>',
  ],
  [
    'a video without a thumbnail keeps its poster',
    '<div class="kg-card kg-video-card"><video src="v" poster="blank" style="width: 1px"></video></div>',
    '<div class="kg-card kg-video-card"><video src="v" poster="blank" controls></video></div>',
  ],
  [
    'audio gets controls in place of the player',
    '<div class="kg-card kg-audio-card"><div class="kg-audio-thumbnail"></div><div class="kg-audio-player-container"><audio src="a"></audio><div class="kg-audio-title">Title</div><div class="kg-audio-player">0:00</div></div></div>',
    '<div class="kg-card kg-audio-card"><audio src="a" controls></audio></div>',
  ],
  [
    'media in another card is left alone',
    '<div class="kg-card kg-embed-card"><video src="v" poster="blank" style="width: 1px"></video><audio src="a"></audio></div><div class="kg-card kg-audio-card"><audio src="a"></audio></div>',
    '<div class="kg-card kg-embed-card"><video src="v" poster="blank" style="width: 1px"></video><audio src="a"></audio></div><div class="kg-card kg-audio-card"><audio src="a" controls></audio></div>',
  ],
  [
    'what is not in a card is left alone',
    '<div class="kg-video-card"><video src="v" poster="blank" style="width: 1px"></video><div class="kg-video-overlay"></div></div>',
    '<div class="kg-video-card"><video src="v" poster="blank" style="width: 1px"></video><div class="kg-video-overlay"></div></div>',
  ],
])('%s', (_, html, expected) => {
  expect(readerHtml(html, 'Title', undefined).body).toBe(expected);
});
