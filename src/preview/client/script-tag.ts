import type { ScriptTagData } from '../protocol';

const script = [...document.scripts].find(({ src }) => src === import.meta.url);

/** What the server says about this page. */
export const tagData = { ...script?.dataset } as Record<keyof ScriptTagData, string>;
export const isErrorPage = Number(tagData.status) >= 500;
