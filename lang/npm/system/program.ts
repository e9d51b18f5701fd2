// The command line of lang/cli, compiled to WebAssembly. It believes that it runs on POSIX: this
// folder answers the calls of its C library with Node's, and knows nothing of arches or commands.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { clockCalls } from "./clock";
import { descriptorCalls, Descriptors, transferCalls } from "./descriptors";
import { type Call, type Calls, fail, withErrorNumbers } from "./errors";
import { fileCalls } from "./files";
import { Memory } from "./memory";
import { environmentCalls, hostCalls, runtimeCalls } from "./process";
import type { Surroundings } from "./surroundings";

interface Exports {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
  _initialize(): void;
  __main_argc_argv(count: number, words: number): number;
  malloc(size: number): number;
  free(at: number): void;
}

/** The C library's values for a signal that has no handler. */
const usualAction = 0;
const ignored = -2;

export class Program {
  private readonly exports: Exports;
  private readonly memory = new Memory(() => this.exports.memory);
  /** By signal: an index into the module's table of functions. */
  private readonly handlers = new Map<number, number>();

  constructor(private readonly around: Surroundings) {
    const module = new WebAssembly.Module(readFileSync(join(__dirname, "command.wasm")));
    const calls = this.calls();
    const imports: Record<string, Calls> = {};
    for (const { module: space, name } of WebAssembly.Module.imports(module)) {
      (imports[space] ??= {})[name] = this.interruptible(calls[name] ?? unsupported(name));
    }
    this.exports = new WebAssembly.Instance(module, imports).exports as unknown as Exports;
    this.exports._initialize();
  }

  /** Returns the exit status. After an exception the program is of no more use. */
  run(options: string[]): number {
    const words = ["intrados", ...options];
    const listBytes = 4 * (words.length + 1);
    const list = this.exports.malloc(listBytes + Memory.sizeOfTexts(words));
    this.memory.bytes(list, listBytes).fill(0);
    this.memory.setTexts(words, list, list + listBytes);
    const status = this.exports.__main_argc_argv(words.length, list);
    this.exports.free(list);
    return status;
  }

  private calls(): Calls {
    const { memory, around } = this;
    const descriptors = new Descriptors();
    return {
      ...runtimeCalls(memory),
      ...environmentCalls(memory),
      ...hostCalls(memory),
      ...clockCalls(memory),
      ...fileCalls(memory, descriptors),
      ...descriptorCalls(memory, descriptors, around),
      ...transferCalls(memory, descriptors, around),
      hostSetSignalHandler: (signal: number, handler: number) => {
        const before = this.handlers.get(signal) ?? usualAction;
        this.handlers.set(signal, handler);
        around.signals?.setCaught(signal, handler !== usualAction);
        return before;
      },
    };
  }

  /** Nothing can break into WebAssembly, so a signal is handled when it next calls the system. */
  private interruptible(call: Call): Call {
    return (...values) => {
      const result = call(...values);
      const signal = this.around.signals?.take();
      const handler = this.handlers.get(signal ?? 0) ?? usualAction;
      if (handler !== usualAction && handler !== ignored) {
        (this.exports.__indirect_function_table.get(handler) as (signal?: number) => void)(signal);
      }
      return result;
    };
  }
}

/** The C library names more calls than the program makes, such as `lseek` and `ioctl`. */
function unsupported(name: string): Call {
  const sign = name.startsWith("__syscall_") ? -1 : 1;
  return withErrorNumbers(sign, { [name]: () => fail("ENOSYS") })[name] as Call;
}
