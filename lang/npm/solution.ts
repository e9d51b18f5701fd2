// What `intrados solve --format json` prints; docs/command-line.md describes each key.

export interface Result {
  /** As it was asked, or as it would be: `V_A`, `Q(5 m, left)`. */
  query: string;
  /** A number of `unit`; null for an answer in symbols. */
  value: number | null;
  /** As typed in the language: `kN*m`. Empty for a pure number. */
  unit: string;
  /** The value in N, m and radians; null for an answer in symbols. */
  si: number | null;
  /** An expression equal to the value; null for a number with no short closed form. */
  exact: string | null;
  /** Where `exact` mixes symbols with measured numbers: the unit that each must be in. */
  symbol_units?: Record<string, string>;
}

export type Line =
  | { name: string; formula: string; substituted: string; result: string; unit: string }
  | { name: string; formula: string; expression: string; result: string; unit: string }
  | { equation: string }
  | { text: string }
  | { table: { columns: string[]; rows: string[][] } };

export interface Problem {
  title: string;
  statement: Line[];
  steps: { title: string; lines: Line[] }[];
  answers: Line[];
  /** One for each scalar, in the order of the `find`s. */
  results: Result[];
}
