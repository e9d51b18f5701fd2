// The core's answer to one request, on whichever thread holds it.

import { Core } from "./core";
import { type Ask, type Fields, type NamedFile, Refusal, type Reply } from "./protocol";

export interface ToCore {
  module: WebAssembly.Module;
  ask: Ask;
  fields: Fields<Ask>;
  files: NamedFile[];
}

export type FromCore =
  { reply: Reply<Ask> } | { refusal: string } | { done: number; total: number };

let started: Promise<Core> | undefined;

export async function serve(request: ToCore, send: (message: FromCore) => void): Promise<void> {
  let answer: FromCore;
  try {
    const core = await (started ??= Core.start(request.module));
    const reply = core.ask(request.ask, request.fields, request.files, (done, total) => {
      send({ done, total });
    });
    answer = { reply };
  } catch (error) {
    const isRefusal = error instanceof Refusal;
    started = isRefusal ? started : undefined;
    answer = {
      refusal: isRefusal
        ? error.message
        : `error: this is more than the browser can work through (${String(error)})`,
    };
  }
  send(answer);
}
