// The packaged extension with the real client library and server. VS Code itself is a stand-in.
//   usage: EXTENSION.vsix NATIVE-PROGRAM

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const [archive, native] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "intrados "));
after(() => rmSync(folder, { recursive: true }));
execFileSync("python3", ["-m", "zipfile", "-e", archive, folder]);
const files = join(folder, "extension");
const manifest = JSON.parse(readFileSync(join(files, "package.json"), "utf8"));
// No other program is to be found, not even Node.
process.env.PATH = folder;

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

/** The bundle copies a module's own members, and finds the rest through its prototype. */
function members(module: object): object {
  return Object.create(module);
}

/** Opens a file that uses another, and returns what *Show the Solution* comes to show. */
async function solutionShown(isTrusted: boolean, settings: Record<string, string> = {}) {
  writeFileSync(join(folder, "given.arch"), "let w = 25 kN/m\n");
  const text =
    'use "given.arch"\narch three-hinged parabolic\nspan 16 m\nrise 3 m\n' +
    "load uniform w on left half\nfind H\n";
  const uri = { scheme: "file", toString: () => pathToFileURL(join(folder, "a.arch")).href };
  const document = { uri, languageId: "intrados", version: 1, getText: () => text };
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
      isTrusted,
      rootPath: undefined,
      workspaceFolders: undefined,
      textDocuments: [document],
      notebookDocuments: [],
      getConfiguration: () => ({
        get: (name: string, usual: unknown) =>
          settings[name] ??
          manifest.contributes.configuration.properties[`intrados.${name}`]?.default ??
          usual,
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
  await loaded.exports.activate({
    subscriptions,
    asAbsolutePath: (name: string) => join(files, name),
  });
  commands.get(manifest.contributes.commands[0].command)?.();
  for (let tries = 0; tries < 600 && !webview.html.includes("133.33"); ++tries) {
    await setTimeout(100);
  }
  await subscriptions[0].stop();
  return webview.html;
}

test("the extension has the program's version, and the notices of all that it holds", () => {
  assert.equal(`intrados ${manifest.version}\n`, String(execFileSync(native, ["--version"])));
  const notices = readFileSync(join(files, "notices.txt"), "utf8");
  assert.match(notices, /libflint-dev.*vscode-languageclient/s);
});

test("with no other program, it shows the solution beside the file", async () => {
  assert.match(await solutionShown(true), /default-src 'none'.*133\.33/s);
});

test("the program of the setting is run only in a trusted workspace", async () => {
  const { supported, restrictedConfigurations } = manifest.capabilities.untrustedWorkspaces;
  assert.deepEqual([supported, restrictedConfigurations], ["limited", ["intrados.program"]]);

  const program = join(folder, "program");
  writeFileSync(program, `#!/bin/sh\n: > "$0.ran"\nexec "${native}" "$@"\n`, { mode: 0o755 });
  for (const isTrusted of [false, true]) {
    assert.match(await solutionShown(isTrusted, { program }), /133\.33/);
    assert.equal(existsSync(`${program}.ran`), isTrusted);
  }
});
