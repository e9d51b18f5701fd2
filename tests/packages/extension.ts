// The packaged extension with the real client library and server. VS Code itself is a stand-in.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { arch, program, root, unzipped } from "./browser";

/** Has `known`; any other member can be called, extended or asked for members in turn. */
function standIn(known: object = {}): object {
  const self: object = new Proxy(function () {}, {
    get: (target, name) =>
      name in known
        ? Reflect.get(known, name)
        : name === "prototype"
          ? target.prototype
          : name === "then" || typeof name === "symbol"
            ? undefined
            : standIn(),
    apply: () => standIn(),
    construct: (target, given, kind) =>
      kind === self ? standIn() : Reflect.construct(target, given, kind),
  });
  return self;
}

test("the extension starts the server, and shows the solution beside the file", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "intrados-"));
  execFileSync(join(root, "lang/editors/vscode/package.sh"), [join(folder, "a.vsix")]);
  const files = join(unzipped(join(folder, "a.vsix")), "extension");
  const manifest = JSON.parse(readFileSync(join(files, "package.json"), "utf8"));
  assert.match(readFileSync(join(files, "notices.txt"), "utf8"), /vscode-languageclient/);

  const uri = { scheme: "file", toString: () => "file:///a.arch" };
  const document = { uri, languageId: "intrados", version: 1, getText: () => `${arch}find H\n` };
  const webview = { html: "" };
  const commands = new Map<string, () => void>();
  const vscode = standIn({
    version: "1.82.0",
    env: { appName: "stand-in", language: "en" },
    commands: { registerCommand: (name: string, run: () => void) => void commands.set(name, run) },
    languages: standIn({ match: () => 1 }),
    window: standIn({
      activeTextEditor: { document },
      visibleTextEditors: [],
      tabGroups: standIn({ all: [] }),
      createWebviewPanel: () => standIn({ webview }),
    }),
    workspace: standIn({
      rootPath: undefined,
      workspaceFolders: undefined,
      textDocuments: [document],
      notebookDocuments: [],
      getConfiguration: () => ({
        get: (name: string, usual: unknown) => (name === "program" ? program : usual),
      }),
    }),
  });
  const loaded = { exports: { activate: async (context: object) => void context } };
  const load = createRequire(join(files, "package.json"));
  new Function("module", "require", readFileSync(join(files, manifest.main), "utf8"))(
    loaded,
    (name: string) => (name === "vscode" ? members(vscode) : load(name)),
  );
  const subscriptions: { stop: () => Promise<void> }[] = [];
  context.after(async () => {
    await subscriptions[0]?.stop();
    rmSync(folder, { recursive: true });
  });
  await loaded.exports.activate({ subscriptions });
  commands.get(manifest.contributes.commands[0].command)?.();
  for (let tries = 0; tries < 600 && !webview.html.includes("133.33"); ++tries) {
    await setTimeout(100);
  }
  assert.match(webview.html, /default-src 'none'.*133\.33/s);
});

/** The bundle copies a module's own members, and finds the rest through its prototype. */
function members(module: object): object {
  return Object.create(module);
}
