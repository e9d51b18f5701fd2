// A link holds a whole problem after its `#`, which a browser never sends to a server:
// `#source=TEXT` or `#practise=TEXT`, then `&use=NAME,TEXT` for each file that it uses, and
// `&seed=N` for its random values. `LENGTH:` before the text tells a link that has lost its end.

import type { TextFile } from "./protocol";

export type LinkKind = "source" | "practise";

export interface Link {
  kind: LinkKind;
  /** The problem first. */
  files: TextFile[];
  seed?: string;
}

/** Chat and mail programs end a link at a bracket or a quote, and drop a full stop at its end. */
function escaped(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]|\.$/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}

export function linkTo(kind: LinkKind, [problem, ...used]: TextFile[], seed = "1"): string {
  const parts = [
    escaped(problem?.text ?? ""),
    ...used.map(({ name, text }) => `&use=${escaped(name)},${escaped(text)}`),
    seed === "1" ? "" : `&seed=${seed}`,
  ].join("");
  // It is counted decoded, since a mail program may encode it anew.
  const length = String(decodeURIComponent(parts).length);
  return `${location.href.split("#")[0] ?? ""}#${kind}=${length}:${parts}`;
}

function linkOf(kind: LinkKind, whole: string): Link {
  const [, length, parts = ""] = /^(?:(\d+)(?::|%3A|$))?(.*)$/is.exec(whole) ?? [];
  if (length !== undefined && decodeURIComponent(parts).length !== Number(length)) {
    throw new URIError("the length differs");
  }
  const [, files = "", seed] = /^(.*?)(?:&seed=(\d{1,18}))?$/s.exec(parts) ?? [];
  const [problem = "", ...used] = files.split("&use=");
  const textOf = (part: string): string =>
    decodeURIComponent(part).replace(/\r\n?|[\u2028\u2029]/g, "\n");
  const imports = used.map((file) => ({
    name: textOf(file.slice(0, file.indexOf(","))).replace(/^.*\//, ""),
    text: textOf(file.slice(file.indexOf(",") + 1)),
  }));
  return { kind, seed, files: [{ name: "from-link.arch", text: textOf(problem) }, ...imports] };
}

/** Throws for a link that was cut or mistyped. */
export function readLink(hash: string): Link | undefined {
  const kind = (["source", "practise"] as const).find((each) => hash.startsWith(`#${each}=`));
  try {
    return kind && linkOf(kind, hash.slice(kind.length + 2));
  } catch {
    throw new Error("This link is damaged, or was cut short. Ask for it again.");
  }
}
