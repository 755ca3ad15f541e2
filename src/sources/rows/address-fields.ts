/** The fields that hold one address, and those that hold HTML, by their name. */
export const ADDRESS_FIELD = /(image|logo|icon|url|website)$/;
export const HTML_FIELD =
  /^(html|codeinjection_(head|foot)|feature_image_caption|\w+_(content|html))$/;

export const HTML_TAG = /<[a-z][^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*)*>/gi;
