// The page's end of a worker. Each has its own, so that long work holds up nothing else.
// Where the host forbids workers, all share a core on the page's thread, which cannot be stopped.

import { byId } from "./dom";
import type { Ask, Fields, NamedFile, Progress, Reply } from "./protocol";
import { Refusal } from "./protocol";
import { type FromCore, serve, type ToCore } from "./serving";
import { storedText } from "./stored";
import { compiled } from "./unpacking";

/** The request was given up, by the user or for a newer one. */
export class Stopped extends Error {}

interface Waiting {
  message: Omit<ToCore, "module">;
  progress?: Progress;
  resolve(reply: Reply<Ask>): void;
  reject(error: Error): void;
}

function addressOf(script: string): string {
  const text = byId(script, HTMLScriptElement).text;
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}

/** Some browsers throw where a worker is forbidden; others make one that fails. */
function workerAt(address: string): Worker | undefined {
  try {
    return new Worker(address);
  } catch {
    return undefined;
  }
}

/** The module follows the script, so that the page is on show while it is still being read. */
async function compileCore(): Promise<{ module: WebAssembly.Module; hasWorkers: boolean }> {
  const unpacker = workerAt(addressOf("unpacker"));
  const outcome = new Promise<unknown>((resolve) => {
    if (unpacker === undefined) {
      resolve(undefined);
      return;
    }
    unpacker.onmessage = ({ data }) => {
      resolve(data);
    };
    unpacker.onerror = unpacker.onmessageerror = resolve;
  });
  const packed = await storedText("core");
  unpacker?.postMessage(packed);
  const module = await outcome;
  unpacker?.terminate();
  return module instanceof WebAssembly.Module
    ? { module, hasWorkers: true }
    : { module: await compiled(packed), hasWorkers: false };
}

const ready = compileCore();
const script = addressOf("worker");

export class Solver {
  private worker?: Worker;
  private queue: Waiting[] = [];

  /** Rejects with a Refusal, or with Stopped. */
  ask<Kind extends Ask>(
    ask: Kind,
    fields: Fields<Kind>,
    files: NamedFile[],
    progress?: Progress,
  ): Promise<Reply<Kind>> {
    return new Promise((resolve, reject) => {
      this.queue.push({ message: { ask, fields, files }, progress, resolve, reject });
      if (this.queue.length === 1) {
        void this.sendNext();
      }
    });
  }

  stop(reason: Error = new Stopped()): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const waiting of this.queue.splice(0)) {
      waiting.reject(reason);
    }
  }

  private async sendNext(): Promise<void> {
    const next = this.queue[0];
    if (next === undefined) {
      return;
    }
    try {
      const worker = (this.worker ??= this.start());
      const { module, hasWorkers } = await ready;
      const request: ToCore = { ...next.message, module };
      if (hasWorkers && next === this.queue[0]) {
        worker?.postMessage(request);
      } else if (!hasWorkers) {
        // What the user has just done is drawn first.
        await new Promise((resolve) => setTimeout(resolve));
        if (next === this.queue[0]) {
          await serve(request, (message) => {
            if (next === this.queue[0]) {
              this.receive(message);
            }
          });
        }
      }
    } catch (error) {
      this.giveUp(String(error));
    }
  }

  private receive(message: FromCore): void {
    if ("done" in message) {
      this.queue[0]?.progress?.(message.done, message.total);
      return;
    }
    const answered = this.queue.shift();
    if ("reply" in message) {
      answered?.resolve(message.reply);
    } else {
      answered?.reject(new Refusal(message.refusal));
    }
    void this.sendNext();
  }

  private giveUp(reason: string): void {
    this.stop(
      new Refusal(
        `error: this browser cannot run the solver (${reason})\n` +
          "  use a current Chrome, Edge, Firefox or Safari",
      ),
    );
  }

  private start(): Worker | undefined {
    const worker = workerAt(script);
    worker?.addEventListener("error", ({ message }) => {
      void ready.then(({ hasWorkers }) => {
        if (hasWorkers) {
          this.giveUp(message);
        }
      });
    });
    worker?.addEventListener("message", ({ data }: MessageEvent<FromCore>) => {
      if (worker === this.worker) {
        this.receive(data);
      }
    });
    return worker;
  }
}
