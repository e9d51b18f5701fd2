// Loaded before the command, it makes Node take Windows paths. Drives and shares are folders in
// MOCK_DISKS, and the current folder is C:\Users\Zoë. It imitates nothing else of Windows.

import childProcess from "node:child_process";
import fs from "node:fs";
import { dirname, join, win32 } from "node:path";
// These must load while the system is still the real one.
import "node:net";
import "node:tty";
import "node:worker_threads";

const disks = process.env.MOCK_DISKS ?? "";
const home = "C:\\Users\\Zoë";
const packageFolder = dirname(fs.realpathSync(process.env.INTRADOS ?? ""));

function onDisk(path: unknown) {
  if (typeof path !== "string" || path.startsWith(packageFolder) || path.startsWith(disks)) {
    return path;
  }
  const whole = win32
    .resolve(home, path)
    .replace(/^\\\\\?\\(UNC\\)?/, (_, share) => (share ? "\\\\" : ""));
  const { root } = win32.parse(whole);
  const disk = root
    .replace(/[\\:]+/g, " ")
    .trim()
    .toUpperCase();
  return join(disks, disk, ...whole.slice(root.length).split("\\"));
}

const calls = fs as unknown as Record<string, (...given: unknown[]) => unknown>;
function translate(paths: number, names: string) {
  for (const name of names.split(" ")) {
    const real = calls[`${name}Sync`];
    calls[`${name}Sync`] = (...given) =>
      real(...given.map((each, index) => (index < paths ? onDisk(each) : each)));
  }
}
translate(
  1,
  "open stat lstat access mkdir rmdir unlink readdir readlink exists readFile writeFile",
);
translate(2, "rename link");

const { spawnSync } = childProcess;
Object.assign(childProcess, {
  spawnSync: (program: string, words: string[], options: { cwd: string }) =>
    spawnSync(onDisk(program) as string, words, { ...options, cwd: onDisk(options.cwd) as string }),
});
Object.defineProperty(process, "platform", { value: "win32" });
process.cwd = () => home;
process.env.Path = process.env.MOCK_PATH;
delete process.env.PATH;
