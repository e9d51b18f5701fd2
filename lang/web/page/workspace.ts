// The files that are open. Each is stored by itself, so that two tabs do not undo each other.

import { complain } from "./messages";
import { encoded, type NamedFile, type TextFile } from "./protocol";

interface Entry {
  text: string;
  /** An example or a link that was never edited: it makes way for the next. */
  borrowed: boolean;
}

const filePrefix = "intrados:file:";
const currentKey = "intrados:current";

function storedEntry(key: string): Entry | undefined {
  try {
    const stored = localStorage.getItem(key);
    return stored === null
      ? undefined
      : { text: stored.slice(1), borrowed: stored.startsWith("0") };
  } catch {
    return undefined;
  }
}

export class Workspace {
  private readonly entries = new Map<string, Entry>();
  private name = "";
  private warned = false;
  /** Called when another file is shown, or the list changes. */
  onSwitch?: () => void;

  constructor(private readonly starter: TextFile) {
    try {
      for (const key of Object.keys(localStorage).filter((each) => each.startsWith(filePrefix))) {
        this.entries.set(
          key.slice(filePrefix.length),
          storedEntry(key) ?? { text: "", borrowed: true },
        );
      }
      this.name = localStorage.getItem(currentKey) ?? "";
    } catch {
      // Storage is turned off; the first edit says so.
    }
    this.show(this.name);
  }

  get current(): TextFile {
    return { name: this.name, text: this.entries.get(this.name)?.text ?? "" };
  }

  get names(): string[] {
    return [...this.entries.keys()].sort();
  }

  get isBorrowed(): boolean {
    return this.entries.get(this.name)?.borrowed ?? true;
  }

  /** The current file, and then the others, which it may use. */
  get files(): NamedFile[] {
    const others = [...this.entries].filter(([name]) => name !== this.name);
    return [this.current, ...others.map(([name, { text }]) => ({ name, text }))].map(encoded);
  }

  edit(text: string): void {
    // What it uses is now the user's too.
    for (const [name, entry] of this.entries) {
      if (entry.borrowed || name === this.name) {
        this.put(name, { text: name === this.name ? text : entry.text, borrowed: false });
      }
    }
  }

  show(name: string): void {
    if (this.entries.size === 0) {
      this.entries.set(this.starter.name, { text: this.starter.text, borrowed: true });
    }
    this.name = this.entries.has(name) ? name : (this.names[0] ?? "");
    this.store(currentKey, this.name, false);
    this.onSwitch?.();
  }

  /** Shows the first. A file that had one of their names is kept under another; returns those. */
  add(files: TextFile[], borrowed: boolean): string[] {
    for (const [name, entry] of this.entries) {
      if (entry.borrowed) {
        this.giveBack(name);
      }
    }
    const setAside: string[] = [];
    for (const { name, text } of files) {
      const old = this.entries.get(name);
      if (old !== undefined && old.text !== text) {
        const free = this.freeName(name);
        this.put(free, old);
        setAside.push(free);
      }
      this.put(name, { text, borrowed: borrowed && old?.text !== text });
    }
    this.show(files[0]?.name ?? this.name);
    return setAside;
  }

  rename(name: string): void {
    const { name: old, text } = this.current;
    const free = name === old ? name : this.freeName(name);
    this.put(old);
    this.put(free, { text, borrowed: false });
    this.show(free);
  }

  close(): void {
    this.put(this.name);
    this.show("");
  }

  freeName(wanted: string): string {
    let name = wanted;
    for (let copy = 2; this.entries.get(name)?.borrowed === false; copy++) {
      name = wanted.replace(/(\.arch)?$/, `-${String(copy)}$1`);
    }
    return name;
  }

  /** Another tab may have edited it since this one read it. */
  private giveBack(name: string): void {
    const stored = storedEntry(filePrefix + name);
    this.put(name, stored?.borrowed === false ? stored : undefined);
  }

  private put(name: string, entry?: Entry): void {
    if (entry === undefined) {
      this.entries.delete(name);
    } else {
      this.entries.set(name, entry);
    }
    const stored = entry && (entry.borrowed ? "0" : "1") + entry.text;
    this.store(filePrefix + name, stored, entry?.borrowed === false);
  }

  private store(key: string, value: string | undefined, matters: boolean): void {
    try {
      if (value === undefined) {
        localStorage.removeItem(key);
      } else {
        localStorage.setItem(key, value);
      }
    } catch {
      if (matters && !this.warned) {
        this.warned = true;
        complain("This browser will not keep your work over a reload. Save it as a file.");
      }
    }
  }
}
