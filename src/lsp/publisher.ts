import type { Connection } from 'vscode-languageserver';
import { findingsOf, type PlacedFinding, toProtocol } from './diagnostics';
import type { Documents } from './workspace/documents';
import type { ThemeProject, ProjectState } from './workspace/project';
import type { Workspace } from './workspace/workspace';

/** Long enough for the request that an editor sends right after a keystroke to be answered first. */
const DELAY_MS = 5;

/** Sends diagnostics after each change: for the files that changed, and those whose findings did. */
export class Publisher {
  private readonly findings = new WeakMap<ProjectState, PlacedFinding[]>();
  private readonly sent = new Map<string, { uri: string; json: string }>();
  private readonly edited = new Set<string>();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly documents: Documents,
    private readonly onError: (error: unknown) => void,
  ) {}

  schedule(editedFile?: string): void {
    if (editedFile) this.edited.add(editedFile);
    this.timer ??= setTimeout(() => void this.publish().catch(this.onError), DELAY_MS);
  }

  async findingsIn(project: ThemeProject): Promise<PlacedFinding[]> {
    const state = await project.current();
    const findings = this.findings.get(state) ?? findingsOf(project, state);
    this.findings.set(state, findings);
    return findings;
  }

  private async publish(): Promise<void> {
    this.timer = undefined;
    await this.workspace.discover();
    const projects = this.workspace.projects();
    const all: PlacedFinding[] = [];
    for (const project of projects) {
      // A fault in one theme must not silence the others.
      all.push(...((await this.findingsIn(project).catch(this.onError)) ?? []));
    }
    // The text has changed while content was loading, and another round is on its way.
    if (this.timer) return;

    const edited = [...this.edited].filter((file) => projects.some((each) => each.holds(file)));
    this.edited.clear();
    for (const file of new Set([...all.map((each) => each.file), ...this.sent.keys(), ...edited])) {
      const own = all.filter((each) => each.file === file);
      const json = JSON.stringify(own.map((each) => ({ ...each, repair: undefined })));
      if (this.sent.get(file)?.json !== json || edited.includes(file)) this.send(file, own, json);
    }
  }

  private send(file: string, findings: readonly PlacedFinding[], json: string): void {
    const source = this.documents.sourceOf(file);
    const uri = this.documents.uriOf(file);
    const diagnostics = findings.map((each) => toProtocol(each, source));
    const version = this.documents.versionOf(file);
    const earlierUri = this.sent.get(file)?.uri ?? uri;
    // An editor may spell a file's address otherwise than we did before it was open.
    if (earlierUri !== uri)
      void this.connection.sendDiagnostics({ uri: earlierUri, diagnostics: [] });
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
    if (findings.length > 0) this.sent.set(file, { uri, json });
    else this.sent.delete(file);
  }
}
