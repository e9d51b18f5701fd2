// The environment, other programs and the C library's needs of its host.

import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { type Calls, withErrorNumbers } from "./errors";
import { Memory } from "./memory";
import { isWindows, systemPath } from "./paths";

export function environmentCalls(memory: Memory): Calls {
  // Windows ignores the case of a name, and usually writes `Path`.
  const settings = Object.entries(process.env).map(
    ([name, value = ""]) => `${isWindows ? name.toUpperCase() : name}=${value}`,
  );
  return withErrorNumbers(1, {
    environ_sizes_get: (count: number, size: number) => {
      memory.setPointer(count, settings.length);
      memory.setPointer(size, Memory.sizeOfTexts(settings));
    },
    environ_get: (list: number, start: number) => {
      memory.setTexts(settings, list, start);
    },
  });
}

/** These are declared in lang/cli/system/host.hpp. */
export function hostCalls(memory: Memory): Calls {
  return withErrorNumbers(-1, {
    hostIsWindows: () => Number(isWindows),
    hostRunProgram: (words: number, folder: number, logName: number) => {
      const [program = "", ...options] = memory.texts(words);
      const log = openSync(systemPath(memory.text(logName)), "w", 0o600);
      try {
        const { error, status } = spawnSync(systemPath(program), options, {
          cwd: systemPath(memory.text(folder)),
          stdio: ["ignore", log, log],
        });
        if (error) {
          throw error;
        }
        return status === 0 ? 0 : 1;
      } finally {
        closeSync(log);
      }
    },
  });
}

export function runtimeCalls(memory: Memory): Calls {
  const abort = (): never => {
    throw new Error("the program aborted");
  };
  return {
    emscripten_resize_heap: (size: number) => Number(memory.growTo(size >>> 0)),
    _abort_js: abort,
    __assert_fail: abort,
    proc_exit: abort, // The program itself ends only by returning.
  };
}
