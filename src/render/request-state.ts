import type { Member } from '../api/member';
import type { User } from '../api/pipeline';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import type { Trace } from '../helpers/runtime/trace';

const MAX_DIAGNOSTICS = 200;
const TOO_MANY: Diagnostic = {
  code: 'too-many-diagnostics',
  severity: 'warning',
  message: `This page has more than ${MAX_DIAGNOSTICS} diagnostics, and the rest are left out.`,
};

/** One request, and what it has gathered so far. */
export class RequestState {
  readonly diagnostics: Diagnostic[] = [];
  /** The current time, if anything asked for it. The response is then valid for that second only. */
  timeUsed: number | undefined;
  changeableReads = 0;
  readonly user: User;

  constructor(
    /** As requested, without the subdirectory. */
    readonly path: string,
    /** Empty, or with its `?`. */
    readonly search: string,
    readonly member: Member | undefined,
    private readonly clock: () => number,
    readonly trace?: Trace,
  ) {
    this.user = { role: 'site', member, now: this.now };
  }

  readonly now = (): number => {
    this.changeableReads++;
    const time = this.clock();
    return (this.timeUsed ??= time);
  };

  /** A mistake inside a loop is reported once. */
  readonly report: Report = (diagnostic) => {
    this.changeableReads++;
    const isKnown = this.diagnostics.some(
      ({ message, file, line, column }) =>
        message === diagnostic.message &&
        file === diagnostic.file &&
        line === diagnostic.line &&
        column === diagnostic.column,
    );
    if (isKnown || this.diagnostics.length > MAX_DIAGNOSTICS) return;
    this.diagnostics.push(this.diagnostics.length < MAX_DIAGNOSTICS ? diagnostic : TOO_MANY);
  };
}
