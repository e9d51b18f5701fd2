#!/usr/bin/env node
// The `intrados` command. The program runs on a worker, so that this thread is free for what only
// Node's event loop can do: signals, standard input and the terminal.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { type FromWorker, Shared, signalNumbers, type ToWorker } from "./threads";

const internalError = 3;
const shared = new Shared();
const worker = new Worker(join(__dirname, "worker.js"), {
  workerData: { options: process.argv.slice(2), shared: shared.buffer },
  resourceLimits: { stackSizeMb: 8 },
  // Otherwise Node opens this process's streams, which makes a shared pipe stop blocking.
  stdout: true,
  stderr: true,
});
let input: AsyncIterator<ToWorker, undefined> | undefined;

async function sendInput(): Promise<void> {
  input ??= process.stdin[Symbol.asyncIterator]() as AsyncIterator<ToWorker, undefined>;
  const piece = await input.next().catch(() => undefined); // A broken input has ended.
  worker.postMessage(piece?.value ?? new Uint8Array());
  shared.announceInput();
}

worker.on("message", (message: FromWorker) => {
  if ("wantsInput" in message) {
    void sendInput();
  } else if ("terminal" in message) {
    (message.terminal === 1 ? process.stdout : process.stderr).write(message.bytes);
  } else {
    process.exitCode = message.status;
  }
});
worker.on("error", (error) => {
  process.stderr.write(`intrados: internal error: ${error.message}\n`);
  process.exitCode = internalError;
});
worker.on("exit", () => {
  if (input) {
    process.stdin.destroy();
  }
});

// A signal that is sent again ends a program too busy to take the first. npx repeats each at once.
const patience = 500;
let lastSignalled = 0;
for (const [name, signal] of Object.entries(signalNumbers)) {
  process.on(name, () => {
    const isOverdue = shared.hasPending() && Date.now() - lastSignalled > patience;
    lastSignalled = Date.now();
    if (isOverdue || !shared.offer(signal)) {
      process.removeAllListeners(name);
      // Windows cannot send SIGHUP, and ends a process alike for any other.
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : name);
    }
  });
}
