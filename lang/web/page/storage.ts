// The files that the browser keeps. All tabs share them, and each is stored by itself.

export interface Entry {
  text: string;
  /** An example or a link that was never edited: it makes way for the next. */
  borrowed: boolean;
}

const filePrefix = "intrados:file:";

type Area = "localStorage" | "sessionStorage";

/** Null where storage is turned off. */
export function recalled(area: Area, key: string): string | null {
  try {
    return window[area].getItem(key);
  } catch {
    return null;
  }
}

/** False where storage is turned off, or full. */
export function remember(area: Area, key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) {
      window[area].removeItem(key);
    } else {
      window[area].setItem(key, value);
    }
    return true;
  } catch {
    return false;
  }
}

function storedNames(): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(filePrefix));
    return keys.map((key) => key.slice(filePrefix.length));
  } catch {
    return [];
  }
}

export class StoredFiles {
  /** What this tab last read or wrote. */
  private readonly seen = new Map<string, string | null>();

  /** What other tabs have changed since the last call; a file that they closed has no entry. */
  takeChanges(): Map<string, Entry | undefined> {
    const changes = new Map<string, Entry | undefined>();
    for (const name of new Set([...this.seen.keys(), ...storedNames()])) {
      const stored = recalled("localStorage", filePrefix + name);
      if (stored !== (this.seen.get(name) ?? null)) {
        this.seen.set(name, stored);
        changes.set(
          name,
          stored === null ? undefined : { text: stored.slice(1), borrowed: stored.startsWith("0") },
        );
      }
    }
    return changes;
  }

  /** With no entry the file is removed. False if the browser would not do it. */
  write(name: string, entry?: Entry): boolean {
    const stored = entry && (entry.borrowed ? "0" : "1") + entry.text;
    const isKept = remember("localStorage", filePrefix + name, stored);
    if (isKept) {
      this.seen.set(name, stored ?? null);
    }
    return isKept;
  }
}
