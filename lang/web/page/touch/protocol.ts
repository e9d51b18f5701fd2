// What a reader who drags or points asks of the core. lang/web/core/touching.cpp has the other side.

import type { Position } from "../protocol";

export interface Pair {
  x: number;
  y: number;
}

/** The page reads only these fields, and sends the whole of it back. */
export interface Handle {
  label: string;
  /** As shares of its figure, from the top left. */
  at: Pair;
  sliders: { isVertical: boolean; start: number; least: number; most: number; unit: string }[];
}

/** How a structure lies in its figure. Only the core reads it. */
export type Place = object;

/** What can be held in the figures of one problem. */
export interface Figures {
  place?: Place;
  /** In the first figure. */
  handles: Handle[];
  /** Influence lines, each by its place among the figures. */
  lines: { figure: number; at: Pair }[];
}

/** To the right and upward: the pointer's distance in widths of the figure, and the keys' steps. */
export interface Move {
  distance: Pair;
  steps: Pair;
}

export type Held = { problem: number; handle: Handle; place?: Place } | { number: Position };

export interface Moved {
  text: string;
  /** "6.5 m". */
  values: string;
  value: number;
  distance: Pair;
  /** SVG and HTML; or else the reason why there is no solution. */
  glance?: { figure: string; outcome: string };
  reason?: string;
}

/** A position of a moving load on an influence line. Its points are shares of the figure. */
export interface Stop {
  position: number;
  grip: Pair;
  ordinates: [Pair, Pair][];
  html: string;
  text: string;
}

export interface GlossaryEntry {
  /** As `data-symbol` spells it. */
  letter: string;
  symbol: string;
  meaning: string;
  /** Its point, and any letter that stands for it in a figure of that point. */
  atPoint: string[];
  /** Step 0 is the statement of the problem. `value` is HTML. */
  sources: { step: number; words: string; value: string }[];
}

/** The solution that is on show. */
export interface Shown {
  seed: string;
  detail: string;
}

export interface TouchExchanges {
  /** `moved` is null for a number that cannot be dragged. */
  drag: [Held & { seed: string; move: Move }, { moved: Moved | null }];
  slide: [Shown & { problem: number; line: number }, { stops: Stop[] }];
  glossary: [Shown & { problem: number }, { entries: GlossaryEntry[] }];
}
