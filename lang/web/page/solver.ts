// The page's end of a worker. Each has its own, so that long work holds up nothing else.

import { byId } from "./dom";
import type { Ask, Fields, NamedFile, Progress, Reply } from "./protocol";
import { Refusal } from "./protocol";
import type { FromWorker, ToWorker } from "./worker";

/** The request was given up, by the user or for a newer one. */
export class Stopped extends Error {}

interface Waiting {
  message: Omit<ToWorker, "module">;
  progress?: Progress;
  resolve(reply: Reply<Ask>): void;
  reject(error: Error): void;
}

function addressOf(script: string): string {
  const text = byId(script, HTMLScriptElement).text;
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}

/** The module ends the page, so that all else is on show while it is still being read. */
async function compileCore(): Promise<WebAssembly.Module> {
  const unpacker = new Worker(addressOf("unpacker"));
  const outcome = new Promise<WebAssembly.Module | string>((resolve) => {
    unpacker.onmessage = ({ data }: MessageEvent<WebAssembly.Module | string>) => {
      resolve(data);
    };
    unpacker.onerror = (event) => {
      resolve(event.message);
    };
  });
  await new Promise((resolve) => {
    document.addEventListener("DOMContentLoaded", resolve);
  });
  unpacker.postMessage(byId("core", HTMLScriptElement).text);
  const module = await outcome;
  unpacker.terminate();
  if (typeof module === "string") {
    throw new Error(module);
  }
  return module;
}

const compiled = compileCore();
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
    try {
      const worker = (this.worker ??= this.start());
      const module = await compiled;
      if (next !== undefined && next === this.queue[0]) {
        worker.postMessage({ ...next.message, module } satisfies ToWorker);
      }
    } catch (error) {
      this.giveUp(String(error));
    }
  }

  private giveUp(reason: string): void {
    this.stop(
      new Refusal(
        `error: this browser cannot run the solver (${reason})\n` +
          "  use a current Chrome, Edge, Firefox or Safari",
      ),
    );
  }

  private start(): Worker {
    const worker = new Worker(script);
    worker.onerror = (event) => {
      this.giveUp(event.message);
    };
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (worker !== this.worker) {
        return;
      }
      if ("done" in data) {
        this.queue[0]?.progress?.(data.done, data.total);
        return;
      }
      const answered = this.queue.shift();
      if ("reply" in data) {
        answered?.resolve(data.reply);
      } else {
        answered?.reject(new Refusal(data.refusal));
      }
      void this.sendNext();
    };
    return worker;
  }
}
