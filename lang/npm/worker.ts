// The thread on which the command runs, from start to end without returning to Node's event loop.

import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import {
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  workerData,
} from "node:worker_threads";
import { sleep } from "./system/clock";
import { codeOf } from "./system/errors";
import { Program } from "./system/program";
import type { Stream, Surroundings } from "./system/surroundings";
import { type FromWorker, Shared, type ToWorker } from "./threads";

const port = parentPort as MessagePort;
const given = workerData as { options: string[]; shared: SharedArrayBuffer };

function send(message: FromWorker): void {
  port.postMessage(message);
}

class ProcessSurroundings implements Surroundings {
  readonly signals = new Shared(given.shared);
  private unread: Uint8Array = new Uint8Array();
  private piecesTaken = 0;
  private isAsking = false;
  private hasEnded = false;

  read(into: Uint8Array): number {
    while (!this.hasInput() && !this.hasEnded) {
      this.signals.waitForInput(this.piecesTaken);
    }
    const piece = this.unread.subarray(0, into.length);
    into.set(piece);
    this.unread = this.unread.subarray(piece.length);
    this.hasInput(); // The next piece comes while this one is worked on.
    return piece.length;
  }

  hasInput(): boolean {
    if (this.unread.length === 0 && !this.hasEnded) {
      if (!this.isAsking) {
        send({ wantsInput: true });
      }
      const piece = receiveMessageOnPort(port)?.message as ToWorker | undefined;
      this.isAsking = piece === undefined;
      if (piece !== undefined) {
        this.piecesTaken++;
        this.unread = piece;
        this.hasEnded = piece.length === 0;
      }
    }
    return this.unread.length > 0;
  }

  write(stream: Stream, bytes: Uint8Array): void {
    if (this.isTerminal(stream)) {
      // Only the main thread's streams give a Windows console its letters and colours.
      send({ terminal: stream, bytes: new Uint8Array(bytes) });
      return;
    }
    for (let done = 0; done < bytes.length;) {
      try {
        done += writeSync(stream, bytes, done);
      } catch (error) {
        if (codeOf(error) !== "EAGAIN") {
          throw error;
        }
        sleep(1); // A parent may hand us a pipe that does not block.
      }
    }
  }

  isTerminal(stream: Stream): boolean {
    return isatty(stream);
  }
}

send({ status: new Program(new ProcessSurroundings()).run(given.options) });
