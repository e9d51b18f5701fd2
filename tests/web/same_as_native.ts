// The core that is in the page, against the native program.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { Core } from "../../lang/web/page/core";
import { Refusal } from "../../lang/web/page/protocol";
import { filesUnder, native, pagePath, root } from "./browser";

const packed = /id="core">([^<]*)/.exec(readFileSync(pagePath, "latin1"))?.[1] ?? "";
const core = new Core(new WebAssembly.Module(gunzipSync(Buffer.from(packed, "base64"))));

function problemsUnder(folder: string) {
  const paths = [...filesUnder(join(root, folder)).keys()].filter((path) => path.endsWith(".arch"));
  assert.ok(paths.length > 0);
  return paths.map((path) => join(root, folder, path));
}

function assertSame(path: string, format: string) {
  const name = basename(path);
  const { stdout, stderr } = native(dirname(path), "solve", name, "--format", format);
  const fields = { seed: "1", format, extent: "whole" };
  const encoding = format === "docx" ? "base64" : "utf8";
  let found: string;
  try {
    const { files } = core.ask("download", fields, [{ name, bytes: readFileSync(path) }]);
    found = Buffer.from(files[0].bytes).toString(encoding);
  } catch (error) {
    assert.ok(error instanceof Refusal, `${path}: ${error}`);
    found = `${error.message}\n`;
  }
  const expected = (stdout.length > 0 ? stdout : stderr).toString(encoding).split("\n");
  found
    .split("\n")
    .forEach((line, at) =>
      assert.equal(line, expected[at], `${path} as ${format}:\n${line}\n${expected[at]}`),
    );
  assert.equal(found.split("\n").length, expected.length, path);
}

for (const format of ["text", "html", "latex", "json", "docx"]) {
  test(`every example gives the native report, as ${format}`, () => {
    problemsUnder("examples").forEach((path) => assertSame(path, format));
  });
}

test("large integers, limits and faults give the native report or refusal", () => {
  for (const folder of ["limits", "numbers", "syntax", "typography", "variants"]) {
    problemsUnder(`tests/scripts/${folder}`).forEach((path) => assertSame(path, "text"));
  }
});

test("the problems of each teaching route give the native report", () => {
  problemsUnder("tests/golden/routes").forEach((path) => assertSame(path, "html"));
});
