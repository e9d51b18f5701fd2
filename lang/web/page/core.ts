// The WebAssembly module, called on the thread that holds it: a worker, the page, or Node in the build.

import type { Ask, Fields, NamedFile, Progress, Reply } from "./protocol";
import { Refusal } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  makeRoom(size: number): number;
  answerRequest(): number;
  replySize(): number;
}

interface Header {
  error?: string;
  files: { name: string; size: number }[];
}

interface Watcher {
  progress?: Progress;
}

function importsOf(module: WebAssembly.Module, watcher: Watcher): WebAssembly.Imports {
  const noSuchCall = 52;
  const imports: Record<string, Record<string, (...values: number[]) => unknown>> = {};
  // The C library names calls to a system. There is none, and the core needs none.
  for (const { module: space, name } of WebAssembly.Module.imports(module)) {
    (imports[space] ??= {})[name] = () => (name.startsWith("environ_") ? 0 : noSuchCall);
  }
  imports.env = {
    ...imports.env,
    reportProgress: (done = 0, total = 0) => watcher.progress?.(done, total),
  };
  return imports;
}

export class Core {
  private readonly exports: Exports;

  constructor(
    module: WebAssembly.Module,
    private readonly watcher: Watcher = {},
    instance = new WebAssembly.Instance(module, importsOf(module, watcher)),
  ) {
    this.exports = instance.exports as unknown as Exports;
    this.exports._initialize();
  }

  /** On a page's own thread, a module of this size may only be started so. */
  static async start(module: WebAssembly.Module): Promise<Core> {
    const watcher = {};
    return new Core(
      module,
      watcher,
      await WebAssembly.instantiate(module, importsOf(module, watcher)),
    );
  }

  /** Throws a Refusal. After any other exception the core is of no more use. */
  ask<Kind extends Ask>(
    ask: Kind,
    fields: Fields<Kind>,
    files: NamedFile[],
    progress?: Progress,
  ): Reply<Kind> {
    const sizes = files.map(({ name, bytes }) => ({ name, size: bytes.length }));
    const header = new TextEncoder().encode(
      JSON.stringify({ ...fields, ask, files: sizes }) + "\0",
    );
    const parts = [header, ...files.map((file) => file.bytes)];
    let at = this.exports.makeRoom(parts.reduce((sum, part) => sum + part.length, 0));
    for (const part of parts) {
      new Uint8Array(this.exports.memory.buffer).set(part, at);
      at += part.length;
    }
    this.watcher.progress = progress;
    const start = this.exports.answerRequest();
    const bytes = new Uint8Array(this.exports.memory.buffer, start, this.exports.replySize());
    let end = bytes.indexOf(0);
    const reply = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end++))) as Header;
    if (reply.error !== undefined) {
      throw new Refusal(reply.error.trimEnd());
    }
    const taken = reply.files.map(({ name, size }) => ({
      name,
      bytes: bytes.slice(end, (end += size)),
    }));
    return { ...reply, files: taken };
  }
}
