// Starts `intrados lsp`, and shows the solution of the active file beside it.

import * as vscode from "vscode";
import { type Executable, LanguageClient } from "vscode-languageclient/node";

/** The report needs no script and fetches nothing, so it is allowed neither. */
const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
const paper = "<style>html, body { background: white; color: black; }</style>";
const pauseInTyping = 150;

class SolutionView {
  private panel: vscode.WebviewPanel | undefined;
  private shown: vscode.TextDocument | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly client: LanguageClient) {}

  open(): void {
    this.panel ??= vscode.window.createWebviewPanel(
      "intrados.solution",
      "Solution",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { localResourceRoots: [] },
    );
    this.panel.onDidDispose(() => {
      this.panel = this.shown = undefined;
    });
    this.panel.reveal(undefined, true);
    this.follow(vscode.window.activeTextEditor?.document);
  }

  follow(document: vscode.TextDocument | undefined): void {
    if (this.panel && document?.languageId === "intrados" && document !== this.shown) {
      this.shown = document;
      this.write("<head></head><p>The solution appears once the file has no error.</p>");
      this.refreshSoon();
    }
  }

  refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), pauseInTyping);
  }

  /** While there is an error the last good solution stays. */
  private async refresh(): Promise<void> {
    const document = this.shown;
    if (!document) {
      return;
    }
    const solution = await this.client
      .sendRequest<{ html: string } | null>("intrados/solution", {
        textDocument: { uri: document.uri.toString() },
      })
      .catch(() => null); // The file was closed meanwhile.
    if (solution && document === this.shown) {
      this.write(solution.html);
    }
  }

  private write(html: string): void {
    if (this.panel) {
      this.panel.webview.html = html.replace("</head>", `${policy}${paper}</head>`);
    }
  }
}

/** The npm package's command, which the extension carries. VS Code runs it as Node would. */
function builtInServer(context: vscode.ExtensionContext): Executable {
  return {
    command: process.execPath,
    args: [context.asAbsolutePath("intrados.js"), "lsp"],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  // A program's name may be looked up in the workspace's own folder, so it needs trust.
  const program = vscode.workspace.isTrusted
    ? vscode.workspace.getConfiguration("intrados").get<string>("program", "")
    : "";
  const client = new LanguageClient(
    "intrados",
    "Intrados",
    program === "" ? builtInServer(context) : { command: program, args: ["lsp"] },
    {
      documentSelector: [{ language: "intrados" }],
      synchronize: { fileEvents: vscode.workspace.createFileSystemWatcher("**/*.arch") },
    },
  );
  const view = new SolutionView(client);
  context.subscriptions.push(
    client,
    vscode.commands.registerCommand("intrados.showSolution", () => {
      view.open();
    }),
    vscode.window.onDidChangeActiveTextEditor((editor) => {
      view.follow(editor?.document);
    }),
    // The edit may be in a file that the shown one uses.
    vscode.workspace.onDidChangeTextDocument((change) => {
      if (change.document.languageId === "intrados") {
        view.refreshSoon();
      }
    }),
  );
  await client.start().catch((error: unknown) => {
    void vscode.window.showErrorMessage(
      program === ""
        ? `Intrados cannot start: ${String(error)}`
        : `Cannot start "${program}". Correct or clear the setting intrados.program, and reload the window.`,
    );
  });
}
