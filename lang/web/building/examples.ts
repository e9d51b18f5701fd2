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
  ["trusses", "Trussed arches"],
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

function exampleAt(folder: string, name: string, solve: Solve): Example {
  const text = withoutTests(readFileSync(join(examplesFolder, folder, name), "utf8"));
  const drawing = /<svg.*?<\/svg>/s.exec(solve({ name, text }) ?? "")?.[0];
  const title = /^problem "(.*)"/m.exec(text)?.[1];
  if (drawing === undefined || title === undefined) {
    throw new Error(`${folder}/${name} needs a title and a solution, for the gallery`);
  }
  const figure = drawing.replace(/ data-symbol="[^"]*"/g, "");
  return { name, text, topic: topics.get(folder) ?? folder, title, figure };
}

function vocabularyOf({ text }: Example): string[] {
  return [...new Set(text.replace(/^problem .*|#.*/gm, "").match(/[a-z]\w*/gi))];
}

/** The simplest is the one with the least to learn: few words, and those that the others use too. */
function simplestFirst(topic: Example[]): Example[] {
  const all = topic.flatMap(vocabularyOf);
  const novelty = (example: Example): number =>
    vocabularyOf(example).reduce(
      (sum, word) => sum + 1 / all.filter((each) => each === word).length,
      0,
    );
  return [...topic].sort((a, b) => novelty(a) - novelty(b));
}

export function examples(solve: Solve): Example[] {
  const folders = readdirSync(examplesFolder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  return [...new Set([...topics.keys(), ...folders])].flatMap((folder) => {
    const names = readdirSync(join(examplesFolder, folder)).filter((name) =>
      name.endsWith(".arch"),
    );
    return simplestFirst(names.sort().map((name) => exampleAt(folder, name, solve)));
  });
}
