import type { Api } from '../../api/controllers';
import type { Member } from '../../api/member';
import type { DependencyRecorder } from '../../cache/dependencies';
import type { Memos } from '../../cache/memos';
import type { BodyClassOptions } from '../../context/classes';
import type { DateFormatter } from '../../dates/formatter';
import type { Report } from '../../diagnostics/diagnostic';
import type { Fields } from '../../util/values';
import type { MetaPage, MetaSite } from '../../meta/page';
import type { PagePlugins } from '../../plugins/page-plugins';
import type { RenderingPage } from '../../themes/engine';
import type { Theme } from '../../themes/theme';
import type { Translator } from '../../themes/translator';
import type { FragmentCache, FragmentGroup } from '../fragment-cache/fragment-cache';
import type { Trace } from './trace';

/** What helpers can use of the site. A reload replaces all of it. */
export interface Services extends MetaSite {
  readonly api: Api;
  readonly apiKey: string;
  readonly theme: Theme;
  readonly translator: Translator;
  readonly dates: DateFormatter;
  /** Whatever a page reads of the content, the theme's files or the clock is noted here. */
  readonly dependencies: DependencyRecorder;
  readonly fragments: FragmentCache;
  readonly memos: Memos<Services>;
  readonly bodyClasses: BodyClassOptions;
  readonly fontTags: readonly string[];
  /** Whether llms.txt and the `.md` form of each post and page are served. */
  readonly hasMarkdownPages: boolean;
  /** Where Portal, comments and the announcement bar find Ghost; no trailing slash. */
  readonly ghostUrl: string;
  /** The `?v=` of `assets/…` or `public/…`; null when there is no such file. */
  assetHash(path: string): string | null;
}

/** The page that is being rendered. */
export interface Page extends MetaPage, RenderingPage {
  readonly site: Services;
  readonly fragmentGroup: FragmentGroup | undefined;
  readonly status: number;
  readonly member: Member | undefined;
  readonly now: () => number;
  readonly report: Report;
  readonly trace: Trace | undefined;
  readonly plugins: PagePlugins | undefined;
  /** Renders more of this page after its template has returned. */
  resume(render: () => string): string;
  /** How often the clock has been read, or a mistake reported. */
  changeableReads(): number;
  renderPartial(name: string, scope: unknown, data: Fields): string;
}
