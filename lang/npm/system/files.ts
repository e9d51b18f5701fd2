// The calls that the module makes by path. Their flags have the values that Linux gives them.

import * as fs from "node:fs";
import { isAbsolute, join } from "node:path";
import { sleep } from "./clock";
import type { Descriptors } from "./descriptors";
import { type Calls, codeOf, fail, withErrorNumbers } from "./errors";
import type { Memory } from "./memory";
import { isWindows, modulePath, systemPath } from "./paths";

const currentFolder = -100;
const at = { noFollow: 0x100, removeFolder: 0x200 };
const opening = { folder: 0o200000, noFollow: 0o400000 };
const openFlags = {
  O_WRONLY: 0o1,
  O_RDWR: 0o2,
  O_CREAT: 0o100,
  O_EXCL: 0o200,
  O_TRUNC: 0o1000,
  O_APPEND: 0o2000,
  O_NONBLOCK: 0o4000,
};

function systemFlags(flags: number): number {
  const system: Partial<Record<string, number>> = fs.constants;
  return Object.entries(openFlags).reduce(
    (all, [name, bit]) => all | (flags & bit ? (system[name] ?? 0) : 0),
    0,
  );
}

function statusOf(path: string, follows: boolean): fs.BigIntStats {
  return (follows ? fs.statSync : fs.lstatSync)(path, { bigint: true });
}

/** On Windows a virus scanner holds a new file for a moment, in which it cannot be renamed. */
function rename(from: string, to: string): void {
  for (let triesLeft = isWindows ? 20 : 0; ; triesLeft--) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (triesLeft === 0 || !["EPERM", "EACCES", "EBUSY"].includes(codeOf(error))) {
        throw error;
      }
      sleep(50);
    }
  }
}

export function fileCalls(memory: Memory, descriptors: Descriptors): Calls {
  function pathAt(name: number, folder = currentFolder): string {
    const text = memory.text(name);
    return folder === currentFolder || isAbsolute(text)
      ? systemPath(text)
      : systemPath(`${descriptors.folder(folder).path}/${text}`);
  }

  return withErrorNumbers(-1, {
    __syscall_openat: (folder: number, name: number, flags: number, rest: number) => {
      const path = pathAt(name, folder);
      if (flags & opening.folder) {
        const isFolder = statusOf(path, !(flags & opening.noFollow)).isDirectory();
        return isFolder ? descriptors.add({ path }) : fail("ENOTDIR");
      }
      const mode = flags & openFlags.O_CREAT ? memory.pointer(rest) : undefined;
      return descriptors.add({ file: fs.openSync(path, systemFlags(flags), mode) });
    },
    __syscall_stat64: (name: number, status: number) => {
      memory.setStatus(status, statusOf(pathAt(name), true));
    },
    __syscall_lstat64: (name: number, status: number) => {
      memory.setStatus(status, statusOf(pathAt(name), false));
    },
    __syscall_newfstatat: (folder: number, name: number, status: number, flags: number) => {
      memory.setStatus(status, statusOf(pathAt(name, folder), !(flags & at.noFollow)));
    },
    __syscall_faccessat: (folder: number, name: number, mode: number) => {
      fs.accessSync(pathAt(name, folder), mode);
    },
    __syscall_mkdirat: (folder: number, name: number, mode: number) => {
      fs.mkdirSync(pathAt(name, folder), mode);
    },
    __syscall_rmdir: (name: number) => {
      fs.rmdirSync(pathAt(name));
    },
    __syscall_unlinkat: (folder: number, name: number, flags: number) => {
      const path = pathAt(name, folder);
      if (flags & at.removeFolder) {
        fs.rmdirSync(path);
      } else if (statusOf(path, false).isDirectory()) {
        fail("EISDIR"); // `remove` goes by this code, which only Linux would give.
      } else {
        fs.unlinkSync(path);
      }
    },
    __syscall_renameat: (fromFolder: number, from: number, toFolder: number, to: number) => {
      rename(pathAt(from, fromFolder), pathAt(to, toFolder));
    },
    __syscall_readlinkat: (folder: number, name: number, into: number, room: number) => {
      // That is how the program finds the page, which lies beside it.
      const target =
        memory.text(name) === "/proc/self/exe"
          ? modulePath(join(__dirname, "intrados.js"))
          : fs.readlinkSync(pathAt(name, folder));
      return memory.bytes(into, room).write(target);
    },
    __syscall_getcwd: (into: number, room: number) => {
      const path = Buffer.from(`${modulePath(process.cwd())}\0`);
      return path.length <= room ? path.copy(memory.bytes(into)) : fail("ERANGE");
    },
    hostLink: (from: number, to: number) => {
      fs.linkSync(pathAt(from), pathAt(to));
    },
  });
}
