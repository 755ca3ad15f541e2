import type { PageReport, SerializedDiagnostic } from '../../protocol';
import type { Children } from '../dom';
import type { InspectorState } from '../storage';

export interface TabContext {
  readonly report: PageReport;
  readonly siteDiagnostics: readonly SerializedDiagnostic[];
  readonly state: InspectorState;
}

export interface InspectorTab {
  readonly name: string;
  render(context: TabContext): Children | Promise<Children>;
  /** Shown beside the name, unless it is zero. */
  count?(context: TabContext): number;
}
