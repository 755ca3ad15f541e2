import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import readline from 'node:readline';
import type { Readable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { failureCause } from '../files/disk';

/** Set for the command, so that one which starts `dev --run` again can be stopped. */
export const RUN_VARIABLE = 'PLANCHETTE_RUN';

const GRACE_SECONDS = 3;
const LAST_OUTPUT_MS = 200;
const NOT_FOUND = 127;
const IS_WINDOWS = process.platform === 'win32';

/**
 * Runs `$1` beside a subshell that reads a pipe from us. If we die with no chance to clean up, the
 * pipe closes and the subshell stops the group. It also keeps the group's id from being reused.
 */
const SCRIPT = `(trap '' TERM; read _ <&3; kill 0; sleep ${GRACE_SECONDS}; kill -9 0) >/dev/null 2>&1 &
exec /bin/sh -c "$1" 3<&-`;

interface CommandListeners {
  log(line: string): void;
  /** Called if the command fails before it is stopped. */
  readonly onFailure: Report;
}

/** The theme's own watcher, as `--run` names it. */
export class ThemeCommand {
  private readonly child: ChildProcess;
  private readonly outputEnded: Promise<unknown>;
  private isStopping = false;

  constructor(
    private readonly command: string,
    folder: string,
    private readonly listeners: CommandListeners,
  ) {
    const options = { cwd: folder, env: { ...process.env, [RUN_VARIABLE]: command } };
    // Its input stays open: Tailwind and esbuild stop watching when that closes.
    this.child = IS_WINDOWS
      ? spawn(command, { ...options, shell: true, windowsHide: true })
      : spawn('/bin/sh', ['-c', SCRIPT, 'sh', command], {
          ...options,
          detached: true,
          stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
        });
    const { stdout, stderr } = this.child;
    this.outputEnded = Promise.all([stdout, stderr].map((stream) => stream && this.relay(stream)));
    this.child.on('error', (error) => this.fail(`cannot start: ${failureCause(error)}`));
    this.child.on('exit', (code, signal) => void this.onExit(code, signal));
  }

  /** Stops the command and all that it started: first by asking, then by force. */
  async stop(): Promise<void> {
    this.isStopping = true;
    this.signal('SIGTERM');
    await this.waitForOutput(GRACE_SECONDS * 1000);
    this.signal('SIGKILL');
    for (const stream of this.child.stdio) stream?.destroy();
  }

  private relay(input: Readable): Promise<void> {
    const lines = readline.createInterface({ input, crlfDelay: Infinity });
    lines.on('line', (line) => {
      // Many watchers clear the screen, which would take our own messages with it.
      const text = stripVTControlCharacters(line.replaceAll('\x1Bc', '')).trimEnd();
      if (text) this.listeners.log(`run | ${text}`);
    });
    return new Promise((resolve) => lines.once('close', resolve));
  }

  private async onExit(code: number | null, signal: string | null): Promise<void> {
    await this.waitForOutput(LAST_OUTPUT_MS);
    if (this.isStopping) return;
    if (code === 0) return this.listeners.log(`"${this.command}" has finished.`);
    const cause = signal ? `was stopped by ${signal}` : `has stopped with exit code ${code}`;
    this.fail(cause, code === NOT_FOUND);
  }

  private fail(what: string, lacksProgram = false): void {
    const advice = lacksProgram
      ? "A program is missing: install the theme's packages"
      : 'Its output is in the terminal. Fix the cause';
    const problem: Diagnostic = {
      code: 'run-stopped',
      severity: 'warning',
      message: `"${this.command}" ${what}, so the theme's files are not being built.`,
      hint: `${advice}, and restart the preview.`,
    };
    this.listeners.onFailure(problem);
  }

  private waitForOutput(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      void this.outputEnded.then(() => resolve(clearTimeout(timer)));
    });
  }

  private signal(name: NodeJS.Signals): void {
    const { pid, exitCode } = this.child;
    if (pid === undefined) return;
    try {
      if (!IS_WINDOWS) process.kill(-pid, name);
      else if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    } catch {
      // The group has gone already.
    }
  }
}
