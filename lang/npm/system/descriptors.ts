// What the module has open, and the calls that it makes by descriptor.

import * as fs from "node:fs";
import { type Calls, fail, withErrorNumbers } from "./errors";
import { lock } from "./lock";
import { entryBytes, type Memory } from "./memory";
import type { Stream, Surroundings } from "./surroundings";

/** A folder is kept by its path, since Node can do nothing with a descriptor of one. */
interface Folder {
  path: string;
  unread?: string[];
}

type Open = { stream: Stream } | { file: number } | Folder;

export class Descriptors {
  private readonly table = new Map<number, Open>(
    ([0, 1, 2] as const).map((stream) => [stream, { stream }]),
  );
  private next = 3;

  add(open: Open): number {
    this.table.set(this.next, open);
    return this.next++;
  }

  get(descriptor: number): Open {
    return this.table.get(descriptor) ?? fail("EBADF");
  }

  folder(descriptor: number): Folder {
    const open = this.get(descriptor);
    return "path" in open ? open : fail("ENOTDIR");
  }

  file(descriptor: number): number {
    const open = this.get(descriptor);
    return "file" in open ? open.file : fail("EBADF");
  }

  close(descriptor: number): void {
    const open = this.get(descriptor);
    this.table.delete(descriptor);
    if ("file" in open) {
      fs.closeSync(open.file);
    }
  }
}

export function transferCalls(memory: Memory, all: Descriptors, around: Surroundings): Calls {
  /** As POSIX allows, it moves only the first stretch that is not empty. */
  const transfer =
    (move: (open: Open, bytes: Buffer, descriptor: number) => number) =>
    (descriptor: number, list: number, count: number, moved: number) => {
      const bytes = memory.stretches(list, count).find((stretch) => stretch.length > 0);
      memory.setPointer(moved, bytes ? move(all.get(descriptor), bytes, descriptor) : 0);
    };

  return withErrorNumbers(1, {
    fd_read: transfer((open, bytes, descriptor) =>
      "stream" in open ? around.read(bytes) : fs.readSync(all.file(descriptor), bytes),
    ),
    fd_write: transfer((open, bytes, descriptor) => {
      if (!("stream" in open)) {
        return fs.writeSync(all.file(descriptor), bytes);
      }
      around.write(open.stream, bytes);
      return bytes.length;
    }),
    fd_close: (descriptor: number) => {
      all.close(descriptor);
    },
    // `isatty` asks this, and looks only at the kind of file.
    fd_fdstat_get: (descriptor: number, at: number) => {
      const characterDevice = 2;
      const open = all.get(descriptor);
      const isTerminal = "stream" in open && around.isTerminal(open.stream);
      memory.bytes(at, 24).fill(0)[0] = isTerminal ? characterDevice : 0;
    },
  });
}

export function descriptorCalls(memory: Memory, all: Descriptors, around: Surroundings): Calls {
  return withErrorNumbers(-1, {
    __syscall_dup: (descriptor: number) => {
      const open = all.get(descriptor);
      return "stream" in open ? all.add(open) : fail("EINVAL");
    },
    // The C library sets close-on-exec, which Node has done already.
    __syscall_fcntl64: () => 0,
    __syscall_fchmod: (descriptor: number, mode: number) => {
      fs.fchmodSync(all.file(descriptor), mode);
    },
    __syscall_fstat64: (descriptor: number, at: number) => {
      const open = all.get(descriptor);
      memory.setStatus(
        at,
        "path" in open
          ? fs.statSync(open.path, { bigint: true })
          : fs.fstatSync(all.file(descriptor), { bigint: true }),
      );
    },
    __syscall_getdents64: (descriptor: number, at: number, room: number) => {
      const folder = all.folder(descriptor);
      folder.unread ??= fs.readdirSync(folder.path);
      const names = folder.unread.splice(0, Math.floor(room / entryBytes));
      names.forEach((name, index) => {
        memory.setEntry(at + index * entryBytes, name);
      });
      return names.length * entryBytes;
    },
    // Reading and writing wait by themselves, so the module polls only for more input.
    __syscall_poll: (request: number) => {
      const readable = around.hasInput() ? 1 : 0;
      memory.view.setInt16(request + 6, readable, true);
      return readable;
    },
    hostLockFolder: (descriptor: number) => (lock(all.folder(descriptor).path) ? 0 : -1),
  });
}
