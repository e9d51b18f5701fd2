// Node's failures, as the numbers that the module's C library has for them.

const numbers = {
  EACCES: 2,
  EAGAIN: 6,
  EBADF: 8,
  EBUSY: 10,
  EDQUOT: 19,
  EEXIST: 20,
  EFBIG: 22,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOEXEC: 45,
  ENOSPC: 51,
  ENOSYS: 52,
  ENOTDIR: 54,
  ENOTEMPTY: 55,
  ENXIO: 60,
  EPERM: 63,
  EPIPE: 64,
  EOF: 64, // Windows says this of a closed pipe.
  ERANGE: 68,
  EROFS: 69,
  ESPIPE: 70,
  EXDEV: 75,
};

type Code = keyof typeof numbers;

/** A function that the module imports. */
export type Call = (...values: never[]) => unknown;
export type Calls = Record<string, Call>;

export function fail(code: Code): never {
  throw Object.assign(new Error(code), { code });
}

/** Empty for anything but a failure of the system. */
export function codeOf(error: unknown): string {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === "string" ? code : "";
}

/** Makes each call return its failure as a number: Linux's calls negate it, and WASI's do not. */
export function withErrorNumbers(sign: 1 | -1, calls: Calls): Calls {
  const guarded =
    (call: Call): Call =>
    (...values) => {
      try {
        return call(...values) ?? 0;
      } catch (error) {
        const code = codeOf(error);
        if (code === "") {
          throw error;
        }
        return sign * numbers[code in numbers ? (code as Code) : "EIO"];
      }
    };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guarded(call)]));
}
