/** Standard input, output and error, by their descriptors. */
export type Stream = 0 | 1 | 2;

/** What differs between the command, which has a process to itself, and a call from a script. */
export interface Surroundings {
  /** Waits for input, and returns how many bytes it put there: none only at the end. */
  read(into: Uint8Array): number;
  /** Whether more input has arrived already. */
  hasInput(): boolean;
  /** Writes all the bytes, or throws as `node:fs` does. */
  write(stream: Stream, bytes: Uint8Array): void;
  isTerminal(stream: Stream): boolean;
  signals?: {
    /** One that is not caught ends the process. */
    setCaught(signal: number, isCaught: boolean): void;
    /** A caught signal that has arrived since the last call. */
    take(): number | undefined;
  };
}
