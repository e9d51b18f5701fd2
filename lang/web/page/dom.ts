// Small helpers. The only HTML that the page takes is the core's, which escapes what users wrote.

import type { NamedFile } from "./protocol";

export function byId<Type extends Element>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no such element: ${id}`);
  }
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: Node | string, onclick: () => void): HTMLButtonElement {
  return element("button", { type: "button", onclick }, label);
}

export function onClick(id: string, action: () => void): void {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

/** A sentence with `code` in backquotes. */
export function withCode(sentence: string): HTMLSpanElement {
  const parts = sentence.split("`");
  return element(
    "span",
    {},
    ...parts.map((part, at) => (at % 2 ? element("code", {}, part) : part)),
  );
}

export function showReport<Holder extends HTMLElement>(holder: Holder, html: string): Holder {
  holder.innerHTML = html;
  reachScrollersSoon();
  return holder;
}

let scrollersTimer = 0;

/** A line or a table that is wider than the screen scrolls, so the keyboard must reach it. */
export function reachScrollersSoon(): void {
  clearTimeout(scrollersTimer);
  scrollersTimer = window.setTimeout(() => {
    const all = [...document.querySelectorAll<HTMLElement>(".working, .table")];
    for (const wide of all.filter((each) => each.scrollWidth > each.clientWidth)) {
      wide.tabIndex = 0;
    }
  }, 100);
}

export function download({ name, bytes }: NamedFile): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}

/** One byte past `limit` is enough for the core to refuse a file. */
export async function readFile(file: File, limit: number): Promise<NamedFile> {
  return { name: file.name, bytes: new Uint8Array(await file.slice(0, limit + 1).arrayBuffer()) };
}

export function onDrop(zone: HTMLElement, take: (files: FileList) => void): void {
  const carriesFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes("Files") ?? false;
  zone.addEventListener("dragover", (event) => {
    if (carriesFiles(event)) {
      event.preventDefault();
    }
  });
  // Before the editor, which would paste the file into the text.
  zone.addEventListener(
    "drop",
    (event) => {
      if (event.dataTransfer && carriesFiles(event)) {
        event.preventDefault();
        event.stopPropagation();
        take(event.dataTransfer.files);
      }
    },
    { capture: true },
  );
}
