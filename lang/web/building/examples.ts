// The files of examples/, for the gallery.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TextFile } from "../page/protocol";
import type { Example } from "../page/views/gallery";

const examplesFolder = "../../examples";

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

/** An `expect` tests the example as it stands, and would fail as soon as a number is changed. */
export function withoutTests(text: string): string {
  return `${text.replace(/^(expect |#.*`expect`).*\n/gm, "").trim()}\n`;
}

type Solve = (file: TextFile) => string | null;

/** The simplest first: by the words that state it, and the length of its solution. */
function examplesIn(folder: string, solve: Solve): Example[] {
  const names = readdirSync(join(examplesFolder, folder)).filter((name) => name.endsWith(".arch"));
  const solved = names.sort().map((name) => {
    const text = withoutTests(readFileSync(join(examplesFolder, folder, name), "utf8"));
    const html = solve({ name, text }) ?? "";
    const figure = /<svg.*?<\/svg>/s.exec(html)?.[0].replace(/ data-symbol="[^"]*"/g, "");
    const title = /^problem "(.*)"/m.exec(text)?.[1];
    if (figure === undefined || title === undefined) {
      throw new Error(`${folder}/${name} needs a title and a solution, for the gallery`);
    }
    const words = text.replace(/^problem .*|#.*/gm, "").match(/\w+/g)?.length ?? 0;
    const example = { name, text, topic: topics.get(folder) ?? folder, title, figure };
    return { example, effort: words * html.length };
  });
  return solved.sort((a, b) => a.effort - b.effort).map(({ example }) => example);
}

export function examples(solve: Solve): Example[] {
  const folders = readdirSync(examplesFolder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  return [...new Set([...topics.keys(), ...folders])].flatMap((folder) =>
    examplesIn(folder, solve),
  );
}
