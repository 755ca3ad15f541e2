/** The names by which Planchette's own files, and the folders that it writes, are recognised. */
export const CONFIG_NAME = /^planchette\.ya?ml$/i;
export const MANIFEST_NAME = /^\.planchette-build(\.\d+-of-\d+)?\.json$/;
export const STAGING_NAME = /^\.planchette-staging-([1-9]\d*)$/;
/** Marks a folder as one whose pages `snapshot --html` may replace and remove. */
export const SNAPSHOT_MARKER = '.planchette-snapshot';
