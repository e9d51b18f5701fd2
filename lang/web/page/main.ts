// The page: five views on one workspace, chosen by the address's `#`. It holds no mechanics, no
// wording of a solution and no marking; all of those are the core's, which runs in workers.

import { fromBase64 } from "./base64";
import { byId, onClick, reachScrollersSoon } from "./dom";
import { readLink } from "./links";
import { complain } from "./messages";
import { encoded, type TextFile } from "./protocol";
import { setUpForm } from "./views/form";
import { showGallery } from "./views/gallery";
import { addFiles, listFiles, setUpKeeping } from "./views/keep";
import { practise } from "./views/practise";
import { TeachView } from "./views/teach";
import { WriteView } from "./views/write";
import { Workspace } from "./workspace";

const views = ["write", "examples", "new", "practise", "teach", "about"] as const;
type View = (typeof views)[number];

const starter = JSON.parse(byId("starter-data", HTMLScriptElement).text) as TextFile;
const workspace = new Workspace(starter);
const writeView = new WriteView(workspace);
const teachView = new TeachView(workspace);
/** Nothing is solved for the editor while a student has only a practice link. */
let editorIsCurrent = false;

function refreshEditor(): void {
  if (!editorIsCurrent && document.body.dataset.view === "write") {
    editorIsCurrent = true;
    // The build has solved the starter, so a first visit does not wait for the core to start.
    const solved = workspace.current.text === starter.text;
    writeView.load(
      solved ? (JSON.parse(byId("starter-solution", HTMLScriptElement).text) as string) : "",
    );
  }
}

function show(view: View): void {
  document.body.dataset.view = view;
  for (const each of views) {
    byId(`view-${each}`, HTMLElement).hidden = each !== view;
  }
  for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
    link.ariaCurrent = link.hash === `#${view}` ? "page" : null;
  }
  refreshEditor();
  reachScrollersSoon();
  window.scrollTo(0, 0);
}

function write(file: TextFile, borrowed: boolean): void {
  addFiles(workspace, [{ name: workspace.freeName(file.name), text: file.text }], borrowed);
  location.hash = "write";
}

function followAddress(): void {
  let link: ReturnType<typeof readLink>;
  try {
    link = readLink(location.hash);
  } catch (error) {
    complain(error);
  }
  document.body.classList.toggle("only-practice", link?.kind === "practise");
  if (link?.kind === "source") {
    addFiles(workspace, link.files, true);
    // A reload must show the edits, and not the link again.
    history.replaceState(null, "", "#write");
  }
  const view =
    link?.kind === "practise" ? "practise" : views.find((each) => location.hash === `#${each}`);
  if (view === "practise") {
    practise(link?.files.map(encoded) ?? workspace.files);
  } else if (view === "examples") {
    showGallery((example) => {
      write(example, true);
    });
  } else if (view === "teach") {
    teachView.show();
  }
  show(view ?? "write");
}

function setUp(): void {
  workspace.onSwitch = () => {
    listFiles(workspace);
    byId("set-file", HTMLElement).textContent = workspace.current.name;
    editorIsCurrent = false;
    refreshEditor();
  };
  workspace.onSwitch();
  // Phones have no font with the tables that stretch a bracket or a root. As a style sheet it would
  // take several times as long to read.
  document.fonts.add(
    new FontFace("Intrados Math", fromBase64(byId("font", HTMLScriptElement).text)),
  );
  setUpKeeping(workspace, () => writeView.seed);
  setUpForm((text) => {
    write({ name: "problem.arch", text }, false);
  });
  onClick("skip", () => {
    byId("main", HTMLElement).focus();
  });
  window.addEventListener("resize", reachScrollersSoon);
  window.addEventListener("hashchange", () => {
    followAddress();
    byId("main", HTMLElement).focus({ preventScroll: true });
  });
  followAddress();
}

// Any problem but the starter waits for the core, so the rest of the file is then read first.
if (workspace.current.text === starter.text && !location.hash.includes("=")) {
  setUp();
} else {
  document.addEventListener("DOMContentLoaded", setUp);
}
