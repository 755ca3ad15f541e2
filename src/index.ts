/// <reference types="node" preserve="true" />
export type { Member } from './api/member';
export type { ContentSource } from './sources/source';
export { createSite, type Site, type SiteOptions } from './create-site';
export { type Diagnostic, PlanchetteError } from './diagnostics/diagnostic';
export { definePlugin, safe } from './plugins/authoring';
export type { HelperOptions, Plugin, PluginApp, PluginPage } from './plugins/types';
export type { RenderResult } from './render/response';
