// The requests that the core answers, with their fields and replies. lang/web/core has the other side.

import type { Figures, TouchExchanges } from "./touch/protocol";
import type { TutorExchanges } from "./tutor/protocol";

export interface NamedFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** Both count from 0; a character is a UTF-16 unit. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Notice {
  range: Range;
  severity: "error" | "warning";
  message: string;
  hints: string[];
  fixes: { title: string; range: Range; text: string }[];
}

export interface Choice {
  kind: string;
  text: string;
  example: string;
  meaning: string;
  takesArgument: boolean;
}

/** What a class's set is. */
export interface SetLabel {
  /** As on the sheets. It changes when anyone's numbers do. */
  code: string;
  /** The same for all the sets that were made from one another; the latest has the most revisions. */
  origin: string;
  revision: number;
  description: string;
  /** The name of its problem file. */
  source: string;
  seed: string;
  tolerance: string;
  students: number;
  /** Its students are 1, 2, 3 and so on, and come from no roster. */
  isNumbered: boolean;
  /** Of the roster's columns of marks. */
  titles: string[];
}

/** Sentences, with `code` in backquotes. */
export interface Note {
  severity: "warning" | "note";
  text: string;
}

/** `column` is its number, from 1. */
export interface ColumnChoice {
  column: string;
  meaning: string;
}

/** With "ask", a set whose earlier sheets would change is not made. */
export type OnChange = "ask" | "replace" | "new";

type Nothing = object;

/** The first file sent is the one that a request concerns; the others are there for `use`. */
export interface Exchanges extends TouchExchanges, TutorExchanges {
  solve: [
    { seed: string; detail?: string },
    {
      notices: Notice[];
      html: string | null;
      problems: Figures[];
      random: boolean;
      isLibrary: boolean;
    },
  ];
  otherNumbers: [{ seed: string }, { seed: string }];
  colour: [Nothing, { colours: [line: number, start: number, end: number, kind: string][] }];
  complete: [{ position: Position }, { range: Range; choices: Choice[]; isFinished: boolean }];
  hover: [{ position: Position }, { help: { range: Range; meaning: string; code: string } | null }];
  download: [{ seed: string; format: string; extent: string; detail?: string }, Nothing];
  open: [Nothing, Nothing];
  gather: [{ withoutAnswers: boolean }, Nothing];
  save: [Nothing, Nothing];
  /** A "table" may be a roster or answers. Of a set it returns the record. */
  recognise: [
    Nothing,
    { what: string } & (
      | { kind: "set"; label: SetLabel }
      | { kind: "problems" | "roster" | "answers" | "table" | "other" }
    ),
  ];
  problemsOfSet: [Nothing, Nothing];
  /** With `set`, a place among the files sent, the table is of answers to that set. */
  readColumns: [
    { choices: ColumnChoice[]; set?: number },
    {
      columns: { heading: string; sample: string; meaning: string }[];
      meanings: string[];
      isClear: boolean;
      students?: number;
    },
  ];
  readHead: [Nothing, { title: string; instructions: string[] }];
  writeHead: [{ title: string; instructions: string[] }, { text: string }];
  /**
   * `roster` and `earlier` are places among the files sent; with no roster and no `count`, the class
   * is the earlier set's. It returns the zip and its record.
   */
  makeSet: [
    {
      seed: string;
      format: string;
      tolerance: string;
      partSize: string;
      today: string;
      onChange: OnChange;
      choices: ColumnChoice[];
      count?: string;
      roster?: number;
      earlier?: number;
    },
    { question: string[] } | { summary: string; label: SetLabel; notes: Note[] },
  ];
  /** It is sent the set and the answers, and returns the gradebook, the marks, and a zip of all. */
  markSet: [
    { tolerance: string; column: string; points: string; choices: ColumnChoice[] },
    { summary: string; doubts: Note[]; notes: Note[] },
  ];
  styleSheet: [Nothing, { css: string }];
}

export type Ask = keyof Exchanges;
export type Fields<Kind extends Ask> = Exchanges[Kind][0];
export type Reply<Kind extends Ask> = Exchanges[Kind][1] & { files: NamedFile[] };
export type Progress = (done: number, total: number) => void;

/** What the core will not do, in the words of the command line. */
export class Refusal extends Error {}

export interface TextFile {
  name: string;
  text: string;
}

export function encoded({ name, text }: TextFile): NamedFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function decoded({ name, bytes }: NamedFile): TextFile {
  return { name, text: new TextDecoder().decode(bytes) };
}
