// Puts the page together as one file.   usage: build CORE.wasm NOTICES-FOLDER OUT.html

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { Core } from "./page/core";
import { encoded } from "./page/protocol";
import type { Example } from "./page/views/gallery";

const [corePath = "", noticesFolder = "", outPath = ""] = process.argv.slice(2);
const examplesFolder = "../../examples";
const mathFont = "/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf";
const largestPage = 8_000_000;

/** The folders of examples/, in the order of a course. */
const topics = new Map([
  ["three-hinged", "Three-hinged arches"],
  ["graphical", "Graphical methods"],
  ["symbolic", "In symbols"],
  ["shapes", "Other shapes"],
  ["frames", "Frames"],
  ["loads", "Decks, fill and brackets"],
  ["funicular", "Funicular shapes"],
  ["cables", "Cables"],
  ["unknowns", "Questions asked backwards"],
  ["influence", "Influence lines and moving loads"],
  ["two-hinged", "Two-hinged arches"],
  ["fixed", "Fixed arches"],
  ["supports", "Other supports"],
  ["ribs", "Stresses and varying sections"],
  ["temperature", "Temperature and rib shortening"],
  ["displacements", "Displacements"],
  ["homework", "Homework with random numbers"],
]);

const wasm = readFileSync(corePath);
const core = new Core(new WebAssembly.Module(wasm));

function read(path: string): string {
  return readFileSync(path, "utf8");
}

function exampleAt(path: string, topic: string): Example {
  const file = { name: basename(path), text: read(join(examplesFolder, path)) };
  const { html } = core.ask("solve", { seed: "1" }, [encoded(file)]);
  const figure = /<svg.*?<\/svg>/s.exec(html ?? "")?.[0].replace(/ data-symbol="[^"]*"/g, "");
  const title = /^problem "(.*)"/m.exec(file.text)?.[1];
  if (figure === undefined || title === undefined) {
    throw new Error(`${path} needs a title and a solution, for the gallery`);
  }
  return { ...file, topic, title, figure };
}

function examples(): Example[] {
  const folders = readdirSync(examplesFolder, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return [...new Set([...topics.keys(), ...folders.map(({ name }) => name)])].flatMap((folder) =>
    readdirSync(join(examplesFolder, folder))
      .filter((name) => name.endsWith(".arch"))
      .sort()
      .map((name) => exampleAt(join(folder, name), topics.get(folder) ?? folder)),
  );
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
  const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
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

const script = bundled("page/main.ts");
const starter = {
  name: "my-arch.arch",
  text: /```arch\n(.*?)(expect|```)/s.exec(read("../../README.md"))?.[1] ?? "",
};
const hashOf = (code: string): string =>
  `sha256-${createHash("sha256").update(code).digest("base64")}`;
const parts = new Map([
  ["style", core.ask("styleSheet", {}, []).css + bundled("page/page.css").code + bundled("page/touch/touch.css").code],
  ["font", readFileSync(mathFont, "base64")],
  ["notices", notices(script.packages)],
  ["starter", asData(starter)],
  ["starterSolution", asData(core.ask("solve", { seed: "1" }, [encoded(starter)]).html)],
  ["examples", asData(examples())],
  ["worker", bundled("page/worker.ts").code],
  ["core", gzipSync(wasm, { level: 9 }).toString("base64")],
  ["script", script.code],
  ["scriptHash", hashOf(script.code)],
  ["unpacker", bundled("page/unpacker.ts").code],
]);
const page = read("page/index.html").replace(
  /\{\{(\w+)\}\}/g,
  (slot, name: string) => parts.get(name) ?? slot,
);
if (Buffer.byteLength(page) >= largestPage) {
  throw new Error("the page has grown past 8 MB, which many course sites refuse");
}
writeFileSync(`${outPath}.new`, page);
renameSync(`${outPath}.new`, outPath);
