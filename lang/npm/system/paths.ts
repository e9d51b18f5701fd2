// The module writes every path with `/`, and takes a drive or a share for a folder like any other.

import { win32 } from "node:path";
import { fail } from "./errors";

export const isWindows = process.platform === "win32";

const root = /^([a-z]:|\\\\)/i;
/** Windows would take these for a device, or for a hidden stream of another file. */
const forbiddenName = /[<>:"|?*]|^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|$)/i;

/** The path as Node wants it. */
export function systemPath(path: string): string {
  if (!isWindows || path === "") {
    return path;
  }
  // The module may have joined a path that has a root to a folder, taking it to be relative.
  const parts = path.split("/");
  const start = parts.findLastIndex((part) => root.test(part));
  const whole = win32.normalize(parts.slice(Math.max(start, 0)).join("\\"));
  const names = whole.slice(win32.parse(whole).root.length).split("\\");
  return names.some((name) => forbiddenName.test(name)) ? fail("EINVAL") : whole;
}

/** An absolute path as the module wants it, which starts with `/` even on Windows. */
export function modulePath(absolute: string): string {
  if (!isWindows) {
    return absolute;
  }
  const top = win32.parse(absolute).root.replace(/\\$/, "");
  return `/${top}${absolute.slice(top.length).replaceAll("\\", "/")}`;
}
