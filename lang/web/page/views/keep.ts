// Opening, saving, downloading and sharing.

import { byId, download, element, onClick, onDrop, readFile } from "../dom";
import { namesUsedIn } from "../imports";
import { type LinkKind, linkTo } from "../links";
import { attempt, dismissRefusal, tell } from "../messages";
import { decoded, type NamedFile, Refusal, type TextFile } from "../protocol";
import { Solver } from "../solver";
import type { Workspace } from "../workspace";
import { setUpPrinting } from "./printing";
import { remember } from "./teach/known_sets";

const solver = new Solver();
const largestFile = 16 << 20;
const largestSet = 1 << 30;

export function addFiles(
  workspace: Workspace,
  files: TextFile[],
  borrowed: boolean,
  seed?: string,
): void {
  const setAside = workspace.add(files, borrowed, seed);
  if (setAside.length > 0) {
    tell(
      `What had the same name is kept as ${setAside.join(", ")}, and any file that used it still does.`,
    );
  }
}

export function listFiles(workspace: Workspace): void {
  const list = byId("files", HTMLSelectElement);
  list.replaceChildren(...workspace.names.map((name) => element("option", { value: name }, name)));
  list.value = workspace.current.name;
}

export function readGiven(file: File): Promise<NamedFile> {
  return readFile(file, /\.(zip|json)$/i.test(file.name) ? largestSet : largestFile);
}

export async function openProblemsOf(workspace: Workspace, set: NamedFile): Promise<void> {
  addFiles(workspace, (await solver.ask("problemsOfSet", {}, [set])).files.map(decoded), false);
}

/** Opens the problems of a class's set, and refuses its other files. False for anything else. */
async function opensAsSet(workspace: Workspace, file: NamedFile): Promise<boolean> {
  const found = file.name.endsWith(".arch") ? undefined : await solver.ask("recognise", {}, [file]);
  if (found?.kind === "set") {
    await openProblemsOf(workspace, (await remember(found.label, found.files[0] ?? file)).record);
  } else if (found && found.kind !== "problems" && /\.(csv|tsv|xlsx)$/i.test(file.name)) {
    throw new Refusal(`${file.name} is ${found.what}, and no problem file. Give it under Teach.`);
  }
  return found?.kind === "set";
}

export async function openFiles(workspace: Workspace, chosen: File[]): Promise<void> {
  const read: NamedFile[] = [];
  for (const file of await Promise.all(chosen.map(readGiven))) {
    read.push(...((await opensAsSet(workspace, file)) ? [] : [file]));
  }
  if (read.length === 0) {
    return;
  }
  const files = (await solver.ask("open", {}, read)).files.map(decoded);
  // The problem is the file that no other one names.
  const isUsed = ({ name }: TextFile): number =>
    Number(files.some((other) => other.name !== name && namesUsedIn(other.text).includes(name)));
  addFiles(
    workspace,
    [...files].sort((a, b) => isUsed(a) - isUsed(b)),
    false,
  );
}

/** A link holds the problem as it was, and must not be copied once that has changed. */
export function hideLink(): void {
  const field = byId("link", HTMLInputElement);
  field.value = "";
  field.hidden = true;
}

async function share(workspace: Workspace, kind: LinkKind): Promise<void> {
  const withoutAnswers = kind === "practise";
  hideLink();
  const { files } = await solver.ask("gather", { withoutAnswers }, workspace.files);
  const field = byId("link", HTMLInputElement);
  field.value = linkTo(kind, files.map(decoded), kind === "source" ? workspace.seed : undefined);
  field.hidden = false;
  const local =
    location.protocol === "file:" ? " It works for others once this page is on a site." : "";
  try {
    await navigator.clipboard.writeText(field.value);
    tell(`The link is copied.${local}`);
  } catch {
    field.select();
    tell(`Copy the link from the box.${local}`);
  }
}

function setUpFiles(workspace: Workspace): void {
  const list = byId("files", HTMLSelectElement);
  list.addEventListener("change", () => {
    workspace.show(list.value);
  });
  const chooser = byId("chooser", HTMLInputElement);
  const openAll = (files: FileList | null): void => {
    const chosen = [...(files ?? [])];
    if (chosen.length > 0) {
      attempt(() => openFiles(workspace, chosen));
    }
  };
  chooser.addEventListener("change", () => {
    openAll(chooser.files);
    chooser.value = "";
  });
  onDrop(byId("view-write", HTMLElement), openAll);
  onClick("open", () => {
    chooser.click();
  });
  onClick("save", () => {
    attempt(async () => {
      (await solver.ask("save", {}, workspace.files)).files.forEach(download);
    });
  });
  onClick("rename", () => {
    const typed = prompt("A name for this file", workspace.current.name)?.trim() ?? "";
    if (typed !== "") {
      workspace.rename(typed.replace(/[/\\]/g, "-").replace(/(\.arch)?$/, ".arch"));
    }
  });
  onClick("close", () => {
    const question = `Remove ${workspace.current.name} from this page? Save it first to keep it.`;
    if (workspace.isBorrowed || confirm(question)) {
      workspace.close();
    }
  });
}

function setUpMenus(): void {
  const menus = [...document.querySelectorAll<HTMLDetailsElement>("details.menu")];
  document.addEventListener("click", (event) => {
    for (const menu of menus) {
      menu.open &&= event.composedPath().includes(menu);
    }
  });
  for (const menu of menus) {
    menu.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        menu.open = false;
        menu.querySelector("summary")?.focus();
      }
    });
  }
}

async function reportAs(format: string, workspace: Workspace): Promise<NamedFile[]> {
  const fields = {
    seed: workspace.seed,
    format,
    extent: byId("extent", HTMLSelectElement).value,
    detail: byId("detail", HTMLSelectElement).value,
  };
  dismissRefusal();
  return (await solver.ask("download", fields, workspace.files)).files;
}

export function setUpKeeping(workspace: Workspace): void {
  setUpFiles(workspace);
  setUpMenus();
  for (const choice of document.querySelectorAll<HTMLButtonElement>("#formats button")) {
    choice.addEventListener("click", () => {
      attempt(async () => {
        (await reportAs(choice.value, workspace)).forEach(download);
      });
    });
  }
  setUpPrinting(() => reportAs("html", workspace));
  onClick("copy-link", () => {
    attempt(() => share(workspace, "source"));
  });
  onClick("copy-practice-link", () => {
    attempt(() => share(workspace, "practise"));
  });
}
