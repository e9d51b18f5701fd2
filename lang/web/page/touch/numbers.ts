// A number in the text is dragged sideways, or stepped with Alt and the up and down arrows.

import { type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { isNumberAt, positionOf } from "../editor";
import { Drag, type DragHost } from "./drag";

/** In pixels. A press that moves less than one step is a click, which places the cursor. */
const step = 10;
const still = { x: 0, y: 0 };

function dragAt(host: DragHost, view: EditorView, offset: number): Drag {
  host.stage.prepare();
  return new Drag(host, { number: positionOf(view.state.doc, offset) });
}

function numberUnder({ target }: Event): Element | null {
  return target instanceof Element ? target.closest(".is-number") : null;
}

function byPointer(host: () => DragHost): Extension {
  const onDown = (down: PointerEvent, view: EditorView): boolean => {
    const number = numberUnder(down);
    if (number === null || down.button !== 0 || down.shiftKey || !down.isPrimary) {
      return false;
    }
    const offset = view.posAtDOM(number);
    const listening = new AbortController();
    const { signal } = listening;
    let drag: Drag | undefined;
    const end = (isCancelled: boolean): void => {
      listening.abort();
      if (isCancelled) {
        drag?.cancel();
      }
      void drag?.letGo();
    };
    const onMove = ({ pointerId, clientX }: PointerEvent): void => {
      const steps = (clientX - down.clientX) / step;
      if (pointerId !== down.pointerId || (drag === undefined && Math.abs(steps) < 1)) {
        return;
      }
      if (drag === undefined) {
        // The number's own element is replaced as it changes.
        view.dom.setPointerCapture(pointerId);
        drag = dragAt(host(), view, offset);
      }
      drag.move({ distance: { x: steps, y: 0 }, steps: still });
    };
    addEventListener("pointermove", onMove, { signal });
    addEventListener(
      "pointerup",
      () => {
        end(false);
      },
      { signal },
    );
    addEventListener(
      "pointercancel",
      () => {
        end(true);
      },
      { signal },
    );
    addEventListener(
      "keydown",
      ({ key }) => {
        if (key === "Escape") {
          end(true);
        }
      },
      { signal },
    );
    return false;
  };
  // The editor would begin a selection.
  const onMouseDown = (event: MouseEvent, view: EditorView): boolean => {
    const isOurs =
      numberUnder(event) !== null && event.button === 0 && event.detail === 1 && !event.shiftKey;
    if (isOurs) {
      view.dispatch({ selection: { anchor: view.posAtCoords(event, false) } });
      view.focus();
    }
    return isOurs;
  };
  return EditorView.domEventHandlers({ pointerdown: onDown, mousedown: onMouseDown });
}

/** All the steps that are made while Alt is down are one drag. */
function byKeys(host: () => DragHost): Extension {
  let drag: Drag | undefined;
  let steps = 0;
  const stepBy =
    (count: number) =>
    (view: EditorView): boolean => {
      const { head } = view.state.selection.main;
      if (drag === undefined && isNumberAt(view.state, head)) {
        drag = dragAt(host(), view, head);
        steps = 0;
      }
      drag?.move({ distance: still, steps: { x: (steps += count), y: 0 } });
      return drag !== undefined;
    };
  const letGo = (): void => {
    void drag?.letGo();
    drag = undefined;
  };
  return [
    Prec.high(
      keymap.of([
        { key: "Alt-ArrowUp", run: stepBy(1) },
        { key: "Alt-ArrowDown", run: stepBy(-1) },
      ]),
    ),
    EditorView.domEventObservers({
      keyup: ({ altKey }) => {
        if (!altKey) {
          letGo();
        }
      },
      blur: letGo,
    }),
  ];
}

export function draggableNumbers(host: () => DragHost): Extension {
  return [byPointer(host), byKeys(host)];
}
