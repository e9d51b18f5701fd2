// The requests that the core answers, with their fields and replies. lang/web/core has the other side.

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

export interface Question {
  query: string;
  /** HTML. */
  symbol: string;
  noun: string;
  label: string;
  unit: string;
  isFormula: boolean;
}

export type Extent = "whole" | "problem" | "answers";
type Nothing = object;

/** The first file sent is the one that a request concerns; the others are there for `use`. */
export interface Exchanges {
  solve: [
    { seed: string; extent?: Extent; detail?: string },
    { notices: Notice[]; html: string | null; random: boolean; isLibrary: boolean },
  ];
  colour: [Nothing, { colours: [line: number, start: number, end: number, kind: string][] }];
  complete: [{ position: Position }, { range: Range; choices: Choice[] }];
  hover: [{ position: Position }, { help: { range: Range; meaning: string; code: string } | null }];
  download: [{ seed: string; format: string; extent: string; detail?: string }, Nothing];
  open: [Nothing, Nothing];
  gather: [{ withoutAnswers: boolean }, Nothing];
  save: [Nothing, Nothing];
  practise: [
    { seed: string },
    { problems: { html: string; questions: Question[] }[]; random: boolean },
  ];
  check: [
    { seed: string; problem: number; answers: { query: string; value: string; unit: string }[] },
    { marks: { score: number; feedback: string }[] },
  ];
  steps: [{ seed: string; problem: number }, { html: string }];
  /** `roster` and `earlier` are places among the files sent. */
  makeSet: [
    {
      seed: string;
      format: string;
      count: string;
      tolerance: string;
      partSize: string;
      roster?: number;
      earlier?: number;
    },
    { summary: string; warnings: string },
  ];
  describeSet: [Nothing, { seed: string; title: string; students: number }];
  /** It is sent the set and the answers, and returns the gradebook, the marks, and a zip of all. */
  markSet: [{ tolerance: string; column: string }, { summary: string; warnings: string }];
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
