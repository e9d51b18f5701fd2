// Plain practice. The work is kept in the browser, where all tabs share it.

import { complain } from "../messages";
import type { NamedFile } from "../protocol";
import { recalled, remember } from "../storage";
import { type Keeper, LessonView } from "./lesson_view";
import type { TutorReply, Visit } from "./protocol";

const keyPrefix = "intrados:attempt:";
/** The work that the browser would not store, which then lasts as long as the page. */
const unstored = new Map<string, string>();
let shown: { key: string; view: LessonView } | undefined;

/** A name for problems that come with none of their own, from their text. It is FNV-1a. */
export function nameFor(files: NamedFile[]): string {
  let hash = 0x811c9dc5;
  for (const byte of files.flatMap(({ bytes }) => [...bytes])) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return `#${(hash >>> 0).toString(36)}`;
}

class BrowserKeeper implements Keeper {
  private loaded = "";

  constructor(
    private readonly key: string,
    private readonly setting: Visit["setting"],
  ) {}

  visit(): Visit {
    return { setting: this.setting, seed: String(crypto.getRandomValues(new Uint32Array(1))[0]) };
  }

  load(): string {
    this.loaded = unstored.get(this.key) ?? recalled("localStorage", this.key) ?? "";
    return this.loaded;
  }

  keep({ saved, words }: TutorReply): void {
    // A tab that has only looked must not write over what another has done meanwhile.
    if (saved === this.loaded) {
      return;
    }
    if (remember("localStorage", this.key, saved)) {
      unstored.delete(this.key);
      return;
    }
    if (!unstored.has(this.key)) {
      complain(words.notKept);
    }
    unstored.set(this.key, saved);
  }
}

export function showPractice(
  place: HTMLElement,
  files: NamedFile[],
  name: string,
  setting: Visit["setting"] = "practice",
): Promise<void> {
  const key = keyPrefix + name;
  shown = { key, view: new LessonView(files, new BrowserKeeper(key, setting)) };
  place.replaceChildren(shown.view.holder);
  return shown.view.refresh();
}

function follow(): void {
  if (shown?.view.holder.offsetParent) {
    void shown.view.refresh();
  }
}

window.addEventListener("storage", ({ key }) => {
  if (key === shown?.key) {
    follow();
  }
});
window.addEventListener("pageshow", ({ persisted }) => {
  if (persisted) {
    follow();
  }
});
