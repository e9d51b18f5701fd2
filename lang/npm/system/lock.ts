// A lock on a folder that lasts as long as its process. Node has no `flock`, so it is a file there
// with the number of the process.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "./errors";

function isRunning(processNumber: number): boolean {
  try {
    return processNumber > 0 && process.kill(processNumber, 0);
  } catch (error) {
    return codeOf(error) === "EPERM"; // It is another user's.
  }
}

/** False if the folder is locked already. */
export function lock(folder: string): boolean {
  const file = join(folder, ".lock");
  if (existsSync(file) && isRunning(Number(readFileSync(file, "utf8")))) {
    return false;
  }
  writeFileSync(file, String(process.pid));
  return true;
}
