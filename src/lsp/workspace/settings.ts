import type { Diagnostic, Place } from '../../diagnostics/diagnostic';
import type { SiteLoadOptions } from '../../site/options';

/** What a planchette.yaml says to `check`. Paths are absolute. */
export interface ProjectSettings {
  readonly theme?: string;
  readonly site: Pick<
    SiteLoadOptions,
    'url' | 'now' | 'routes' | 'redirects' | 'legacyClasses' | 'outsideFiles'
  > & { readonly content?: string };
  readonly ignore?: readonly string[];
  readonly hasPlugins?: boolean;
  /** Where each setting is written, by its flag's name. */
  readonly places: Readonly<Record<string, Place>>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Never throws for a mistake in the file: that is one of the diagnostics. */
export type SettingsReader = (configFile: string) => Promise<ProjectSettings>;

export const NO_SETTINGS: ProjectSettings = { site: {}, places: {}, diagnostics: [] };
