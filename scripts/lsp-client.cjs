// An editor's side of the Language Server Protocol, for the tests and the benchmark.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { createProtocolConnection } = require('vscode-languageserver/node');

const CLI = path.join(__dirname, '..', 'dist', 'cli', 'main.js');
const CAPABILITIES = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'rename'] } },
};

class Editor {
  /** The latest of each file, by its URI. */
  diagnostics = new Map();
  /** Faults of the server, and anything on its standard output that is not the protocol. */
  errors = [];
  messages = [];
  #versions = new Map();
  #waiting = new Map();

  static async start(folder, { capabilities = CAPABILITIES, env } = {}) {
    const editor = new Editor(folder, env);
    const workspaceFolders = [{ uri: pathToFileURL(folder).href, name: 'workspace' }];
    await editor.request('initialize', { processId: process.pid, capabilities, workspaceFolders });
    await editor.notify('initialized', {});
    return editor;
  }

  constructor(folder, env) {
    this.folder = folder;
    this.child = spawn(process.execPath, [CLI, 'lsp', '--stdio'], {
      ...{ cwd: folder, env: { ...process.env, ...env } },
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    this.exited = once(this.child, 'exit');
    const connection = createProtocolConnection(this.child.stdout, this.child.stdin);
    connection.onError(([error]) => this.errors.push(error.message));
    connection.onClose(() => connection.dispose());
    connection.onNotification('window/logMessage', ({ message }) => this.errors.push(message));
    connection.onNotification('window/showMessage', ({ message }) => this.messages.push(message));
    connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.diagnostics.set(params.uri, params.diagnostics);
      this.#waiting.get(`${params.version} ${params.uri}`)?.(params.diagnostics);
    });
    connection.listen();
    this.request = (...args) => connection.sendRequest(...args);
    this.notify = (...args) => connection.sendNotification(...args);
  }

  uriOf(name) {
    return pathToFileURL(path.join(this.folder, name)).href;
  }

  /** Gives a file this unsaved text, or changes a range of it. Resolves with its diagnostics. */
  type(name, text, range) {
    const uri = this.uriOf(name);
    const version = (this.#versions.get(uri) ?? 0) + 1;
    this.#versions.set(uri, version);
    const textDocument = { uri, version };
    if (version > 1) {
      this.notify('textDocument/didChange', { textDocument, contentChanges: [{ text, range }] });
    } else {
      this.notify('textDocument/didOpen', {
        textDocument: { ...textDocument, text, languageId: '' },
      });
    }
    return new Promise((resolve) => this.#waiting.set(`${version} ${uri}`, resolve));
  }

  close(name) {
    this.#versions.delete(this.uriOf(name));
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } });
  }

  ask(method, name, params) {
    return this.request(`textDocument/${method}`, {
      textDocument: { uri: this.uriOf(name) },
      ...params,
    });
  }

  /** Resolves with the server's exit code. */
  async stop() {
    await this.request('shutdown');
    await this.notify('exit');
    return (await this.exited)[0];
  }
}

function positionAt(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}

module.exports = { CLI, Editor, positionAt };
