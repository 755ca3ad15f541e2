// What the preview's server and its browser client send each other. Both import this file, so it
// may use neither Node's types nor the DOM's.

/** In a page's query, names the template to render it with. */
export const TEMPLATE_PARAMETER = 'planchette-template';

/** `undefined` stands for a field that JSON leaves out. */
export type JsonValue =
  string | number | boolean | null | undefined | readonly JsonValue[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: JsonValue;
}

/** The response to a GET of each JSON endpoint. */
export interface GetResponses {
  readonly page: PageReport;
  readonly urls: UrlReport;
  readonly images: readonly string[];
  readonly source: readonly ElementSource[];
}

/** A page reloads when `page` changes, and swaps its stylesheets when only `styles` does. */
export interface SiteVersions {
  readonly page: string;
  readonly styles: string;
}

/** The `data-` attributes of the client's script tag. */
export interface ScriptTagData extends SiteVersions {
  readonly status: number;
  /** Of the page's report. Another device gets none of what follows. */
  readonly id?: string;
  /** Whether the page's elements say where they were written. */
  readonly picker?: boolean;
  /** Whether the inspector is shown at first. */
  readonly inspector?: boolean;
}

/** Each message on the `events` stream. */
export interface SiteUpdate extends SiteVersions {
  readonly diagnostics: readonly SerializedDiagnostic[];
  /** Why every page may look wrong, though it renders. */
  readonly notices: readonly SerializedDiagnostic[];
}

/** Where an element was written, or a tag that led there. */
export interface ElementSource {
  readonly place: SerializedPlace;
  /** Absent where the template spells the element out. */
  readonly tag?: string;
  readonly frame: readonly CodeFrameLine[];
}

export interface SerializedPlace {
  /** Relative to the theme or the content. */
  readonly name: string;
  /** Absolute, for an editor to open. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export interface CodeFrameLine {
  readonly line: number;
  readonly text: string;
}

export interface SerializedDiagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'info';
  readonly message: string;
  readonly hint?: string;
  readonly place?: SerializedPlace;
  readonly frame: readonly CodeFrameLine[];
}

export interface PageReport {
  readonly url: string;
  readonly milliseconds: number;
  readonly status: number;
  readonly contexts: readonly string[];
  readonly route?: string;
  /** On the page of a post, which can be shown as an email. */
  readonly postSlug?: string;
  readonly routes: { readonly place?: SerializedPlace; readonly checksum: string };
  readonly routerBuilds: number;
  readonly template: string | null;
  readonly candidates: readonly { readonly name: string; readonly place?: SerializedPlace }[];
  readonly layouts: readonly (SerializedPlace | null)[];
  readonly partials: readonly (SerializedPlace | null)[];
  readonly blocks: readonly BlockReport[];
  readonly bodyClasses: readonly { readonly name: string; readonly reason: string }[];
  readonly data: JsonObject;
  readonly globals: JsonObject;
  readonly queries: readonly QueryReport[];
  readonly diagnostics: readonly SerializedDiagnostic[];
  readonly translations: TranslationReport;
  readonly pluginChanges: readonly PluginChangeReport[];
  readonly switches: SwitchState;
}

export interface BlockReport {
  readonly name: string;
  readonly isPrinted: boolean;
  readonly filledAt: readonly (SerializedPlace | null)[];
}

export interface QueryReport {
  readonly resource: string;
  readonly options: JsonObject;
  readonly count: number;
  readonly milliseconds: number;
  readonly error?: string;
  readonly place?: SerializedPlace;
}

export interface TranslationReport {
  readonly locale: string;
  readonly hasOwnFile: boolean;
  readonly place?: SerializedPlace;
  readonly missing: readonly { readonly key: string; readonly place?: SerializedPlace }[];
}

export interface PluginChangeReport {
  readonly plugin: string;
  readonly hook: string;
  readonly before: JsonValue;
  readonly after: JsonValue;
}

export interface UrlReport {
  readonly groups: readonly { template: string | null; urls: readonly string[] }[];
  readonly unpublished: readonly { url: string; title: string; status: string }[];
  readonly feeds: readonly string[];
  readonly unreached: readonly UnreachedTemplate[];
}

export interface UnreachedTemplate {
  readonly template: string;
  readonly reason: string;
  readonly place?: SerializedPlace;
  /** Opens it. Absent when the site has no page with the data that it needs. */
  readonly url?: string;
}

export type MemberSwitch = 'visitor' | 'free' | 'paid';

/** The switches for what needs Ghost's members back end. */
export interface MemberFeatures {
  readonly forms: 'succeed' | 'fail' | 'hang';
  /** Who may comment: `off`, `all` or `paid`. */
  readonly comments: string;
  readonly commentSamples: 'several' | 'one' | 'none';
  readonly announcement: boolean;
  readonly recommendations: boolean;
  readonly totalMembers: number;
  readonly totalPaidMembers: number;
}

/** The body of a POST to `switches`. A switch that is absent leaves the site as it is. */
export interface Switches extends Partial<MemberFeatures> {
  /** Choosing one clears the other switches. */
  readonly scenario?: string;
  readonly defaultRoutes?: boolean;
  /** Site settings, as a scenario has them. */
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly member?: MemberSwitch;
  readonly subscription?: boolean;
  readonly members?: boolean;
  readonly paidPlans?: boolean;
  readonly private?: boolean;
  readonly locale?: string;
  readonly accent?: string;
  readonly custom?: Readonly<Record<string, CustomSettingState['value']>>;
}

export interface SwitchValues extends MemberFeatures {
  /** An object when the site's options give a member of their own. */
  readonly member: MemberSwitch | object;
  readonly subscription: boolean;
  readonly members: boolean;
  readonly paidPlans: boolean;
  readonly private: boolean;
  readonly locale: string;
  readonly accent: string | null;
  readonly defaultRoutes: boolean;
}

export interface MenuItem {
  readonly label?: string;
  readonly url: string;
}

/** The site settings that have a control, by Ghost's key. */
export type SiteSettingValues = Readonly<
  Record<'title' | 'description' | 'logo' | 'icon' | 'cover_image', string | null> &
    Record<'heading_font' | 'body_font', string | null> &
    Record<'announcement_content' | 'announcement_background', string | null> &
    Record<'navigation' | 'secondary_navigation', readonly MenuItem[]>
>;

export interface SwitchState extends SwitchValues {
  /** How many switches differ from their initial value. */
  readonly touched: number;
  readonly scenario: string;
  readonly scenarioDescription?: string;
  readonly scenarios: readonly string[];
  /** The whole state, as a scenario for the config file. */
  readonly yaml: string;
  readonly hasOwnRoutes: boolean;
  /** How many posts the routes in use give no address. */
  readonly unroutedPosts: number;
  readonly customTemplates: readonly string[];
  readonly settings: SiteSettingValues;
  readonly fonts: Readonly<Record<'heading' | 'body', readonly string[]>>;
  readonly locales: readonly string[];
  readonly custom: readonly CustomSettingState[];
}

export interface CustomSettingState {
  readonly key: string;
  readonly type: 'select' | 'boolean' | 'color' | 'image' | 'text';
  readonly options: readonly string[];
  readonly description?: string;
  readonly visibility?: string;
  readonly value: string | boolean | null;
  /** Its visibility rule fails, so templates see null. */
  readonly isHidden: boolean;
}
