// Runs the core off the page's thread, one request at a time.

import { Core } from "./core";
import { type Ask, type Fields, type NamedFile, Refusal, type Reply } from "./protocol";

export interface ToWorker {
  module: WebAssembly.Module;
  ask: Ask;
  fields: Fields<Ask>;
  files: NamedFile[];
}

export type FromWorker =
  { reply: Reply<Ask> } | { refusal: string } | { done: number; total: number };

let core: Core | undefined;

function send(message: FromWorker, files: NamedFile[] = []): void {
  postMessage(message, { transfer: files.map((file) => file.bytes.buffer) });
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  try {
    core ??= new Core(data.module);
    const reply = core.ask(data.ask, data.fields, data.files, (done, total) => {
      send({ done, total });
    });
    send({ reply }, reply.files);
  } catch (error) {
    if (error instanceof Refusal) {
      send({ refusal: error.message });
      return;
    }
    core = undefined;
    send({ refusal: `error: this is more than the browser can work through (${String(error)})` });
  }
};
