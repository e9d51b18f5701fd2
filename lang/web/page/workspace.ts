// The files that are open. Tabs follow each other's changes, and no file replaces another.

import { clashesOf, namesUsedIn, renamed } from "./imports";
import { complain, tell } from "./messages";
import { encoded, type NamedFile, type TextFile } from "./protocol";
import { type Entry, recalled, remember, StoredFiles } from "./storage";

const currentKey = "intrados:current";
const seedPrefix = "intrados:seed:";
/** In milliseconds: another tab stores several files at once, and each is an event here. */
const pauseForOtherTab = 30;

export class Workspace {
  private readonly stored = new StoredFiles();
  private readonly entries = new Map<string, Entry>();
  /** The example or link on show, after another tab has put its own in that place. */
  private displaced: TextFile[] = [];
  private readonly seeds = new Map<string, string>();
  private name = "";
  private warned = false;
  /** Called when another file is shown. */
  onSwitch?: () => void;
  /** Called when the list, or a text, has changed other than by typing. */
  onChange?: () => void;

  constructor(private readonly starter: TextFile) {
    this.readOtherTabs();
    const names = [recalled("sessionStorage", currentKey), recalled("localStorage", currentKey)];
    this.show(names.find((name) => this.entries.has(name ?? "")) ?? "");
    let timer = 0;
    for (const event of ["storage", "pageshow", "focus"]) {
      addEventListener(event, () => {
        clearTimeout(timer);
        timer = window.setTimeout(this.followOtherTabs.bind(this), pauseForOtherTab);
      });
    }
  }

  get current(): TextFile {
    return this.displaced[0] ?? { name: this.name, text: this.entries.get(this.name)?.text ?? "" };
  }

  get names(): string[] {
    return [...new Set([this.name, ...this.entries.keys()])].sort();
  }

  get isBorrowed(): boolean {
    return this.displaced.length > 0 || (this.entries.get(this.name)?.borrowed ?? true);
  }

  /** The current file, and then the others, which it may use. */
  get files(): NamedFile[] {
    const others = [...this.displaced, ...this.texts()].filter(({ name }) => name !== this.name);
    return [this.current, ...others].map(encoded);
  }

  /** Of the current file's random values. It outlasts a reload. */
  get seed(): string {
    return this.seeds.get(this.name) ?? recalled("sessionStorage", seedPrefix + this.name) ?? "1";
  }

  set seed(seed: string) {
    this.seeds.set(this.name, seed);
    remember("sessionStorage", seedPrefix + this.name, seed);
  }

  edit(text: string): void {
    const before = this.current.text;
    const hasNews = this.readOtherTabs();
    if (this.displaced.length > 0) {
      const { seed, name } = this;
      this.setCurrent(this.putBeside([{ name, text }, ...this.displaced.slice(1)], false));
      this.seed = seed;
      this.onChange?.();
      return;
    }
    const theirs = this.entries.get(this.name);
    if (theirs !== undefined && theirs.text !== before) {
      const copy = this.freeName(this.name);
      this.put(copy, theirs);
      tell(`Another tab changed this file at the same time. Its version is kept as ${copy}.`);
    }
    this.put(this.name, { text, borrowed: false });
    // What it uses is now the user's too.
    for (const name of this.usedBy(text)) {
      const entry = this.entries.get(name);
      if (entry?.borrowed) {
        this.put(name, { ...entry, borrowed: false });
      }
    }
    if (hasNews) {
      this.onChange?.();
    }
  }

  show(name: string): void {
    if (this.entries.size === 0) {
      this.entries.set(this.starter.name, { text: this.starter.text, borrowed: true });
    }
    this.setCurrent(this.entries.has(name) ? name : ([...this.entries.keys()].sort()[0] ?? ""));
    this.onSwitch?.();
  }

  /**
   * Shows the first. Files that the user opens keep their names, and others of those names are kept
   * under new ones, which are returned. An example or a link takes new names itself.
   */
  add(files: TextFile[], borrowed: boolean, seed = "1"): string[] {
    this.readOtherTabs();
    for (const { name } of this.texts(true)) {
      this.put(name);
    }
    const setAside = this.freeNames(borrowed ? [] : clashesOf(files, this.texts()), files);
    this.renameAll(setAside);
    this.setCurrent(this.putBeside(files, borrowed));
    this.seed = seed;
    this.show(this.name);
    return [...setAside.values()];
  }

  rename(name: string): void {
    this.edit(this.current.text);
    const { seed } = this;
    const free = name === this.name ? name : this.freeName(name);
    this.renameAll(new Map([[this.name, free]]));
    this.setCurrent(free);
    this.seed = seed;
    this.show(free);
  }

  close(): void {
    if (this.displaced.length === 0) {
      this.put(this.name);
    }
    this.show("");
  }

  freeName(wanted: string, alsoTaken: string[] = []): string {
    let name = wanted;
    for (
      let copy = 2;
      this.entries.get(name)?.borrowed === false || alsoTaken.includes(name);
      copy++
    ) {
      name = wanted.replace(/(\.arch)?$/, `-${String(copy)}$1`);
    }
    return name;
  }

  private freeNames(names: string[], files: TextFile[]): Map<string, string> {
    const taken = [...this.entries.keys(), ...files.map(({ name }) => name)];
    const free = new Map<string, string>();
    for (const name of names) {
      free.set(name, this.freeName(name, [...taken, ...free.values()]));
    }
    return free;
  }

  private texts(borrowed?: boolean): TextFile[] {
    const entries = [...this.entries].filter(
      ([, entry]) => entry.borrowed === (borrowed ?? entry.borrowed),
    );
    return entries.map(([name, { text }]) => ({ name, text }));
  }

  /** Directly or through others. */
  private usedBy(text: string): Set<string> {
    const used = new Set(namesUsedIn(text));
    for (const name of used) {
      namesUsedIn(this.entries.get(name)?.text ?? "").forEach((each) => used.add(each));
    }
    return used;
  }

  /** Under new names where theirs are taken. Returns that of the first. */
  private putBeside(files: TextFile[], borrowed: boolean): string {
    const names = this.freeNames(clashesOf(files, this.texts()), files);
    const placed = files.map((file) => renamed(file, names));
    for (const { name, text } of placed) {
      this.put(name, { text, borrowed: borrowed && !this.entries.has(name) });
    }
    return placed[0]?.name ?? this.name;
  }

  /** Each file is stored under its new name before its old one is given up. */
  private renameAll(names: Map<string, string>): void {
    for (const [old, { text, borrowed }] of [...this.entries]) {
      const file = renamed({ name: old, text }, names);
      if (file.name !== old || file.text !== text) {
        this.put(file.name, { text: file.text, borrowed });
      }
      if (file.name !== old) {
        this.put(old);
      }
    }
  }

  private setCurrent(name: string): void {
    this.name = name;
    this.displaced = [];
    remember("sessionStorage", currentKey, name);
    remember("localStorage", currentKey, name);
  }

  private followOtherTabs(): void {
    if (!this.readOtherTabs()) {
      return;
    }
    if (this.displaced.length > 0 || this.entries.has(this.name)) {
      this.onChange?.();
    } else {
      this.show("");
    }
  }

  /** Whether they have changed anything. */
  private readOtherTabs(): boolean {
    const changes = this.stored.takeChanges();
    const shown = this.current;
    const change = changes.get(this.name);
    const isGivenUp =
      changes.has(this.name) && change?.borrowed !== false && change?.text !== shown.text;
    if (this.isBorrowed && this.displaced.length === 0 && isGivenUp) {
      const used = this.usedBy(shown.text);
      this.displaced = [shown, ...this.texts(true).filter(({ name }) => used.has(name))];
    }
    for (const [name, entry] of changes) {
      // The file on show has been renamed, or set aside.
      if (
        !this.isBorrowed &&
        changes.has(shown.name) &&
        !this.entries.has(name) &&
        entry?.text === shown.text
      ) {
        this.name = name;
        this.entries.set(name, entry);
      }
    }
    for (const [name, entry] of changes) {
      this.hold(name, entry);
    }
    return changes.size > 0;
  }

  private hold(name: string, entry?: Entry): void {
    if (entry === undefined) {
      this.entries.delete(name);
    } else {
      this.entries.set(name, entry);
    }
  }

  private put(name: string, entry?: Entry): void {
    this.hold(name, entry);
    if (!this.stored.write(name, entry) && entry?.borrowed === false && !this.warned) {
      this.warned = true;
      complain("This browser will not keep your work over a reload. Save it as a file.");
    }
  }
}
