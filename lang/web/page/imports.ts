// Open files find each other by name, so a file that gets a new name takes its users' lines along.

import type { TextFile } from "./protocol";

/** The page has no folders: only the last part of a path names the file. */
const useLine =
  /^([^\S\n]*use[^\S\n]*(?::=|[:=])?[^\S\n]*["“”„«»″'‘’])(?:[^\n#]*[/\\])?([^\n/\\]+?)(?=["“”„«»″'‘’][^\S\n]*(?:#|$))/gim;

export function namesUsedIn(text: string): string[] {
  return [...text.matchAll(useLine)].map(([, , name]) => name ?? "");
}

export function renamed({ name, text }: TextFile, names: Map<string, string>): TextFile {
  return {
    name: names.get(name) ?? name,
    text: text.replace(useLine, (line, opening: string, used: string) =>
      names.has(used) ? opening + (names.get(used) ?? "") : line,
    ),
  };
}

/** The names that mean one thing in each set: their texts differ, or those of files that they use. */
export function clashesOf(some: TextFile[], others: TextFile[]): string[] {
  const clashes: string[] = [];
  const isNewClash = ({ name, text }: TextFile): boolean => {
    const other = others.find((each) => each.name === name);
    return (
      other !== undefined &&
      !clashes.includes(name) &&
      (other.text !== text || namesUsedIn(text).some((used) => clashes.includes(used)))
    );
  };
  for (let found = some.find(isNewClash); found; found = some.find(isNewClash)) {
    clashes.push(found.name);
  }
  return clashes;
}
