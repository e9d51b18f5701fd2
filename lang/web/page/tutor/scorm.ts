// The calls of SCORM 1.2, to the object that a course site puts in a window round this one.

type Call = (...values: string[]) => unknown;
type Api = Record<
  "LMSInitialize" | "LMSGetValue" | "LMSSetValue" | "LMSCommit" | "LMSFinish",
  Call
>;

/** A window of another origin refuses to be read, and the one above it may still be the site's. */
function apiAbove(start: Window | null): Api | undefined {
  for (let at = start; at !== null; at = at.parent === at ? null : at.parent) {
    try {
      const { API: api } = at as { API?: Partial<Api> | null };
      if (api?.LMSInitialize !== undefined) {
        return api as Api;
      }
    } catch {
      continue;
    }
  }
  return undefined;
}

export class Scorm {
  private constructor(private readonly api: Api) {}

  static find(): Scorm | undefined {
    const opener = (of: Window | null): Window | null => (of?.opener ?? null) as Window | null;
    const api = apiAbove(window) ?? apiAbove(opener(window)) ?? apiAbove(opener(window.top));
    return api && new Scorm(api);
  }

  /** Empty where the site has no value, or fails. */
  get(name: string): string {
    return this.call("LMSGetValue", name);
  }

  set(name: string, value: string): boolean {
    return this.call("LMSSetValue", name, value) === "true";
  }

  /** Whether the site did it. */
  does(call: "LMSInitialize" | "LMSCommit" | "LMSFinish"): boolean {
    return this.call(call, "") === "true";
  }

  /** The standard asks for strings, but some sites return booleans and numbers. */
  private call(name: keyof Api, ...values: string[]): string {
    try {
      const result = this.api[name](...values);
      return ["string", "boolean", "number"].includes(typeof result) ? String(result) : "";
    } catch {
      return "";
    }
  }
}
