// A package for a course site, from parts that are stored in this page.

import { byId, download, element } from "../../dom";
import { encoded, type NamedFile } from "../../protocol";
import type { Solver } from "../../solver";
import { storedText } from "../../stored";
import { actions, downloadButton, noteList, valueOf } from "./job";

const storedParts = ["package-page", "core", "font", "notices-data"];

export async function makePackage(solver: Solver, files: NamedFile[]): Promise<Node[]> {
  await Promise.all(storedParts.map(storedText));
  const text = storedParts.map((id) => byId(id, HTMLScriptElement).outerHTML).join("");
  const rules = {
    tries: valueOf("set-tries"),
    hintCost: valueOf("set-hint-cost"),
    solution: byId("set-solution", HTMLSelectElement).value,
    tolerance: valueOf("set-tolerance"),
  };
  const reply = await solver.ask(
    "makePackage",
    { rules, seed: valueOf("set-seed"), page: files.length },
    [...files, encoded({ name: "index.html", text })],
  );
  const [zip] = reply.files;
  if (zip === undefined) {
    throw new Error("the core returned no package");
  }
  download(zip);
  const manual = element("a", { href: "#about/tutor" }, "The manual");
  return [
    element(
      "p",
      {},
      `Upload ${zip.name} to the course site as a SCORM package, without unpacking it, and allow one attempt. `,
      manual,
      " has the settings.",
    ),
    ...noteList(reply.notes),
    actions(downloadButton(`Download ${zip.name} again`, zip)),
  ];
}
