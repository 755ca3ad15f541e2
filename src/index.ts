export type { Member } from './api/member';
export type { ContentSource } from './content/sources/source';
export { createSite, type RenderOptions, type Site } from './create-site';
export { type Diagnostic, PlanchetteError } from './diagnostics/diagnostic';
export type { RenderResult } from './site/answer';
export type { SiteOptions } from './site/options';
