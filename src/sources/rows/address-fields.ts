/** The fields that hold one address, and those that hold HTML, by their name. */
export const ADDRESS_FIELD = /(image|logo|icon|url|website)$/;
export const HTML_FIELD =
  /^(html|codeinjection_(head|foot)|feature_image_caption|\w+_(content|html))$/;

export const HTML_TAG = /<[a-z][^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*)*>/gi;

export const LOCAL_HOST = String.raw`(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])`;
/** Also matches text that is still JSON, where a backslash may part the two slashes. */
export const LOCAL_MENTION = new RegExp(`/${LOCAL_HOST}`, 'i');
