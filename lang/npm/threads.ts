// What the command's two threads say to each other.

import type { Stream } from "./system/surroundings";

export type FromWorker =
  { wantsInput: true } | { terminal: Stream; bytes: Uint8Array } | { status: number };

/** Standard input, a piece at a time. An empty piece is its end. */
export type ToWorker = Uint8Array;

/** The signals that the program may catch, with the numbers that its C library has for them. */
export const signalNumbers = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

/** What must pass while the worker is busy, and so cannot be a message. */
export class Shared {
  private readonly cells: Int32Array;
  private static readonly piecesSent = 0;
  /** These two hold a bit for each signal. */
  private static readonly caught = 1;
  private static readonly pending = 2;

  constructor(readonly buffer = new SharedArrayBuffer(12)) {
    this.cells = new Int32Array(buffer);
  }

  announceInput(): void {
    Atomics.add(this.cells, Shared.piecesSent, 1);
    Atomics.notify(this.cells, Shared.piecesSent);
  }

  waitForInput(piecesTaken: number): void {
    Atomics.wait(this.cells, Shared.piecesSent, piecesTaken);
  }

  setCaught(signal: number, isCaught: boolean): void {
    if (isCaught) {
      Atomics.or(this.cells, Shared.caught, 1 << signal);
    } else {
      Atomics.and(this.cells, Shared.caught, ~(1 << signal));
    }
  }

  /** False if the program does not catch it. */
  offer(signal: number): boolean {
    const bit = Atomics.load(this.cells, Shared.caught) & (1 << signal);
    Atomics.or(this.cells, Shared.pending, bit);
    return bit !== 0;
  }

  hasPending(): boolean {
    return Atomics.load(this.cells, Shared.pending) !== 0;
  }

  take(): number | undefined {
    const pending = Atomics.exchange(this.cells, Shared.pending, 0);
    return pending === 0 ? undefined : 31 - Math.clz32(pending);
  }
}
