// Puts the page together as one file.   usage: build CORE.wasm NOTICES-FOLDER OUT.html

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { examples } from "./building/examples";
import { manual } from "./building/manual";
import { escaped } from "./building/text";
import { Core } from "./page/core";
import { encoded, type TextFile } from "./page/protocol";

const [corePath = "", noticesFolder = "", outPath = ""] = process.argv.slice(2);
const mathFont = "/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf";
const largestPage = 8_000_000;

const wasm = readFileSync(corePath);
const core = new Core(new WebAssembly.Module(wasm));

function read(path: string): string {
  return readFileSync(path, "utf8");
}

function solve(file: TextFile): string | null {
  return core.ask("solve", { seed: "1" }, [encoded(file)]).html;
}

function bundled(entry: string): { code: string; packages: string[] } {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: "es2022",
  });
  const folders = Object.keys(metafile.inputs).map(
    (path) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0],
  );
  return {
    code: outputFiles[0]?.text ?? "",
    packages: [...new Set(folders)].filter((each) => each !== undefined),
  };
}

function notices(packages: string[]): string {
  const paths = new Map([
    ...readdirSync(noticesFolder).map((name) => [name, join(noticesFolder, name)] as const),
    ...[
      "libboost-math-dev",
      "libfmt-dev",
      "tao-pegtl-dev",
      "nlohmann-json3-dev",
      "fonts-lmodern",
    ].map((name) => [name, `/usr/share/doc/${name}/copyright`] as const),
    ...packages.map(
      (folder) => [folder.replace("node_modules/", ""), join(folder, "LICENSE")] as const,
    ),
    ...["LGPL-2.1", "LGPL-3", "GPL-3", "Apache-2.0"].map(
      (name) => [name, `/usr/share/common-licenses/${name}`] as const,
    ),
  ]);
  return [...paths]
    .map(
      ([name, path]) =>
        `<details><summary>${name}</summary><pre>${escaped(read(path))}</pre></details>`,
    )
    .join("\n");
}

/** No `<` may stand in it, or an example could end its script element. */
function asData(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

function packed(bytes: Buffer | string): string {
  return gzipSync(bytes, { level: 9 }).toString("base64");
}

const script = bundled("page/main.ts");
const starter = {
  name: "my-arch.arch",
  text: /```arch\n(.*?)(expect|```)/s.exec(read("../../README.md"))?.[1] ?? "",
};
const hashOf = (code: string): string =>
  `sha256-${createHash("sha256").update(code).digest("base64")}`;
const style =
  core.ask("styleSheet", {}, []).css +
  bundled("page/page.css").code +
  bundled("page/tutor/tutor.css").code;
const workers = [
  ["worker", bundled("page/worker.ts").code],
  ["unpacker", bundled("page/unpacker.ts").code],
] as const;

function filled(path: string, parts: Map<string, string>): string {
  return read(path).replace(/\{\{(\w+)\}\}/g, (slot, name: string) => parts.get(name) ?? slot);
}

/** The page of a course package. The core fills in its `{{package:…}}` slots when one is made. */
function packagePage(): string {
  const { code } = bundled("page/tutor/package.ts");
  return filled(
    "page/tutor/package.html",
    new Map([...workers, ["style", style], ["script", code], ["scriptHash", hashOf(code)]]),
  );
}

const parts = new Map([
  ["style", style + bundled("page/touch/touch.css").code],
  ["font", packed(readFileSync(mathFont))],
  ["notices", packed(JSON.stringify(notices(script.packages)))],
  ["starter", asData(starter)],
  ["starterSolution", asData(solve(starter))],
  ["examples", packed(JSON.stringify(examples(solve)))],
  ["manual", packed(JSON.stringify(manual((text) => solve({ name: "a.arch", text }) !== null)))],
  ["form", read("page/views/form.html")],
  ...workers,
  ["core", packed(wasm)],
  ["script", script.code],
  ["scriptHash", hashOf(script.code)],
  ["packagePage", asData(packagePage())],
]);
const page = filled("page/index.html", parts);
if (Buffer.byteLength(page) >= largestPage) {
  throw new Error("the page has grown past 8 MB, which many course sites refuse");
}
writeFileSync(`${outPath}.new`, page);
renameSync(`${outPath}.new`, outPath);
