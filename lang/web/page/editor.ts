// The editor. Its colours, completions and help all come from the core.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
} from "@codemirror/view";
import { element, withCode } from "./dom";
import { attempt, tell } from "./messages";
import {
  type Choice,
  encoded,
  type NamedFile,
  type Notice,
  type Position,
  type Range,
} from "./protocol";
import { Solver } from "./solver";

const helper = new Solver();

function filesOf(text: Text): NamedFile[] {
  return [encoded({ name: "", text: text.toString() })];
}

function positionOf(text: Text, offset: number): Position {
  const line = text.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

function offsetOf(text: Text, { line, character }: Position): number {
  const { from, to } = text.line(Math.min(line + 1, text.lines));
  return Math.min(from + character, to);
}

function stretchOf(text: Text, { start, end }: Range): { from: number; to: number } {
  return { from: offsetOf(text, start), to: offsetOf(text, end) };
}

function helpBox(meaning: string, code: string): HTMLElement {
  const example = code === "" ? [] : [element("code", { className: "example" }, code)];
  return element("div", { className: "help" }, withCode(meaning), ...example);
}

function completionOf(choice: Choice, rank: number): Completion {
  const completion: Completion = {
    label: choice.text,
    sortText: String(rank).padStart(6, "0"),
    boost: choice.kind === "function" ? -1 : 0,
    info: choice.meaning === "" ? undefined : () => helpBox(choice.meaning, choice.example),
  };
  return choice.takesArgument
    ? snippetCompletion(choice.text + "(${})${}", completion)
    : completion;
}

async function complete({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const position = positionOf(state.doc, pos);
  const { range, choices } = await helper.ask("complete", { position }, filesOf(state.doc));
  const { from } = stretchOf(state.doc, range);
  const typed = state.sliceDoc(from, pos);
  // After a whole word, Enter must end the line.
  if (!explicit && (typed === "" || choices.some((choice) => choice.text === typed))) {
    return null;
  }
  const fitting = choices.filter(({ text }) => text.toLowerCase().startsWith(typed.toLowerCase()));
  return { from, options: fitting.map(completionOf) };
}

async function helpAt({ state }: EditorView, offset: number): Promise<Tooltip | null> {
  const position = positionOf(state.doc, offset);
  const { help } = await helper.ask("hover", { position }, filesOf(state.doc));
  if (help === null) {
    return null;
  }
  const { from, to } = stretchOf(state.doc, help.range);
  return {
    pos: from,
    end: to,
    above: true,
    create: () => ({ dom: helpBox(help.meaning, help.code) }),
  };
}

/** The same help, for whoever has no mouse. */
function tellHelp(view: EditorView): boolean {
  attempt(async () => {
    const position = positionOf(view.state.doc, view.state.selection.main.head);
    const { help } = await helper.ask("hover", { position }, filesOf(view.state.doc));
    tell(help ? `${help.meaning} ${help.code}` : "There is no help on this word.");
  });
  return true;
}

const recolour = StateEffect.define<DecorationSet>();
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { changes, effects }) =>
    effects.find((effect) => effect.is(recolour))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  private readonly view: EditorView;
  private colouring = false;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: (text: string) => void,
  ) {
    this.view = new EditorView({ parent });
    this.view.scrollDOM.tabIndex = -1;
  }

  /** Starts afresh, with nothing to undo. */
  load(text: string): void {
    const extensions = [
      lineNumbers(),
      history(),
      colours,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The problem file", tabindex: "0" }),
      autocompletion({ override: [complete], icons: false }),
      hoverTooltip(helpAt),
      keymap.of([{ key: "F1", run: tellHelp }, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) {
          this.onEdit(state.doc.toString());
          attempt(() => this.colour());
        }
      }),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    attempt(() => this.colour());
  }

  underline(notices: Notice[]): void {
    const text = this.view.state.doc;
    const diagnostics = notices.map((notice): Diagnostic => ({
      ...stretchOf(text, notice.range),
      severity: notice.severity,
      message: notice.message,
      renderMessage: () => withCode([notice.message, ...notice.hints].join("\n")),
      actions: notice.fixes.map((fix) => ({
        name: fix.title.replaceAll("`", ""),
        apply: (view) => {
          if (view.state.doc === text) {
            this.replace(fix.range, fix.text);
          }
        },
      })),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  replace(range: Range, insert: string): void {
    const { from, to } = stretchOf(this.view.state.doc, range);
    this.view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
    });
    this.view.focus();
  }

  select(range: Range): void {
    const { from, to } = stretchOf(this.view.state.doc, range);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  private async colour(): Promise<void> {
    if (this.colouring) {
      return;
    }
    this.colouring = true;
    const text = this.view.state.doc;
    const reply = await helper.ask("colour", {}, filesOf(text)).finally(() => {
      this.colouring = false;
    });
    if (text !== this.view.state.doc) {
      return this.colour();
    }
    const marks = reply.colours.map(([line, start, end, kind]) =>
      Decoration.mark({ class: `is-${kind}` }).range(
        offsetOf(text, { line, character: start }),
        offsetOf(text, { line, character: end }),
      ),
    );
    this.view.dispatch({ effects: recolour.of(Decoration.set(marks)) });
  }
}
