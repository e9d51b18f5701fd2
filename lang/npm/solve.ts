// `intrados solve -`, for scripts: the same program, with its streams in memory.

import type { Problem } from "./solution";
import { Program } from "./system/program";
import type { Stream, Surroundings } from "./system/surroundings";

export type { Line, Problem, Result } from "./solution";

export interface Options {
  /** Which draw of the random values to solve; 1 by default. */
  seed?: number | bigint;
  /** How much to explain, in place of the text's own `detail`. */
  detail?: "brief" | "normal" | "full";
}

export interface Outcome {
  /** False if an `expect` line failed. */
  passed: boolean;
  /** Warnings and failed `expect` lines, as the command prints them. */
  messages: string;
}

export type Format = "text" | "markdown" | "html" | "latex";

/** The text has an error, or its problem has no solution. The message says where and why. */
export class SolveError extends Error {
  override name = "SolveError";

  /** @param status The command's exit status: 2 for bad input, 3 for a fault of the program. */
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

class StreamsInMemory implements Surroundings {
  private streams: [Buffer, Buffer[], Buffer[]] = [Buffer.alloc(0), [], []];

  start(input: string): void {
    this.streams = [Buffer.from(input), [], []];
  }

  written(stream: 1 | 2): string {
    return Buffer.concat(this.streams[stream]).toString();
  }

  read(into: Uint8Array): number {
    const count = this.streams[0].copy(into);
    this.streams[0] = this.streams[0].subarray(count);
    return count;
  }

  hasInput(): boolean {
    return this.streams[0].length > 0;
  }

  write(stream: Stream, bytes: Uint8Array): void {
    this.streams[stream === 1 ? 1 : 2].push(Buffer.from(bytes));
  }

  isTerminal(): boolean {
    return false;
  }
}

const streams = new StreamsInMemory();
let idle: Program | undefined;

/** Solves each problem in the text. Its imports lie in the current folder. Throws a SolveError. */
export function solve(text: string, options?: Options): Outcome & { problems: Problem[] };
/** The same, for the worked solution as a document. */
export function solve(
  text: string,
  options: Options & { format: Format },
): Outcome & { document: string };
export function solve(
  text: string,
  { seed, detail, format }: Options & { format?: Format } = {},
): Outcome & ({ problems: Problem[] } | { document: string }) {
  const flags = Object.entries({ seed, detail, format: format ?? "json" }).flatMap(
    ([name, value]) => (value === undefined ? [] : [`--${name}=${String(value)}`]),
  );
  streams.start(text);
  // A program that throws is not used again.
  const program = idle ?? new Program(streams);
  idle = undefined;
  const status = program.run(["solve", "-", ...flags]);
  idle = program;

  const messages = streams.written(2).trimEnd();
  if (status > 1) {
    throw new SolveError(messages, status);
  }
  const outcome = { passed: status === 0, messages };
  const document = streams.written(1);
  return format === undefined
    ? { ...outcome, problems: (JSON.parse(document) as { problems: Problem[] }).problems }
    : { ...outcome, document };
}
