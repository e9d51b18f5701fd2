// The solution that is on show, with what the core needs to be asked more about it.

import type { NamedFile } from "../protocol";
import { Solver } from "../solver";
import type { Figures, Shown } from "./protocol";

export interface Solution extends Shown {
  /** The text that was solved. The editor's may have changed since. */
  text: string;
  files: NamedFile[];
  problems: Figures[];
}

/** It is not held up by the working, which another solver makes. */
export const quickSolver = new Solver();

/** A file's title and instructions are an article too, and have no figure. */
export function problemsIn(sheet: HTMLElement): HTMLElement[] {
  return [...sheet.querySelectorAll("article")].filter((each) => each.querySelector("figure"));
}
