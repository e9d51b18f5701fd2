// A link holds a whole problem after its `#`, which a browser never sends to a server:
// `#source=TEXT` or `#practise=TEXT`, then `&use=NAME,TEXT` for each file that it uses.

import type { TextFile } from "./protocol";

export type LinkKind = "source" | "practise";

/** Chat and mail programs end a link at a bracket or a quote. */
function escaped(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
}

export function linkTo(kind: LinkKind, [problem, ...used]: TextFile[]): string {
  const imports = used.map(({ name, text }) => `&use=${escaped(name)},${escaped(text)}`);
  return `${location.href.split("#")[0] ?? ""}#${kind}=${escaped(problem?.text ?? "")}${imports.join("")}`;
}

/** The problem first. Throws for a link that was cut or mistyped. */
export function readLink(hash: string): { kind: LinkKind; files: TextFile[] } | undefined {
  const kind = (["source", "practise"] as const).find((each) => hash.startsWith(`#${each}=`));
  if (kind === undefined) {
    return undefined;
  }
  const [problem = "", ...used] = hash.slice(kind.length + 2).split("&use=");
  const textOf = (part: string): string => decodeURIComponent(part).replace(/\r\n?/g, "\n");
  try {
    const imports = used.map((file) => ({
      name: textOf(file.slice(0, file.indexOf(","))).replace(/^.*\//, ""),
      text: textOf(file.slice(file.indexOf(",") + 1)),
    }));
    return { kind, files: [{ name: "from-link.arch", text: textOf(problem) }, ...imports] };
  } catch {
    throw new Error("This link is damaged, or was cut short. Ask for it again.");
  }
}
