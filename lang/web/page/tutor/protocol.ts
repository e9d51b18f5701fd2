// The tutor's requests. lang/web/core/tutoring.cpp has the other side.

import type { Note } from "../protocol";

/** As the lecturer types them. */
export interface Rules {
  tries: string;
  hintCost: string;
  solution: string;
  tolerance: string;
}

/** Where the problems are open, and for whom. With no rules it is plain practice. */
export interface Visit {
  setting: "practice" | "site" | "review" | "no site" | "site failed";
  rules?: Rules;
  /** With `student`, it gives the numbers of any problem that has none yet. */
  seed: string;
  student?: string;
  markOnSite?: number;
}

/** The texts of some boxes, by their `data-target`. */
export type Typed = Record<string, string>;

/** HTML. A part that has not changed may be left out. */
export interface ProblemParts {
  problem: number;
  statement?: string;
  answers?: string;
  solution?: string;
}

export type Words = Record<
  | "language"
  | "loading"
  | "needsScripts"
  | "hasError"
  | "notKept"
  | "dismiss"
  | "libraries"
  | "librariesTerms"
  | "ready"
  | "accepted"
  | "refused"
  | "sendAgain"
  | "leave"
  | "left",
  string
>;

export interface TutorReply {
  head?: string;
  problems: ProblemParts[];
  /** To be sent with the next request. */
  saved: string;
  words: Words;
  /** The same work in the room that a site has, and no mark until the student has begun. */
  forSite: { saved: string; percent: number | null; isFinal: boolean };
}

export interface TutorExchanges {
  /** With no `problem` it returns the whole page. `action` is the `data-action` of a button. */
  tutor: [Visit & { saved: string; problem?: number; typed?: Typed; action?: string }, TutorReply];
  tutorWords: [object, { words: Words }];
  /** `page` is a place among the files sent. It returns the zip. */
  makePackage: [{ rules: Rules; seed: string; page: number }, { notes: Note[] }];
}
