// The pages of docs/ that concern a user of the page, as HTML in sections that can be searched.

import { readFileSync } from "node:fs";
import { Marked, type Token } from "marked";
import type { ManualPage, ManualSection } from "../page/views/manual";
import { withoutTests } from "./examples";
import { escaped } from "./text";

const names = [
  "tutorial",
  "page",
  "language",
  "stdlib",
  "homework",
  "tutor",
  "marking",
  "exports",
  "methods",
  "figures",
  "translating",
  "limits",
];

/** As GitHub makes it, so that the links in docs/ hold. */
function idOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\w\- ]/g, "")
    .replaceAll(" ", "-");
}

function markdownFor(name: string, isWhole: (text: string) => boolean): Marked {
  return new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        const tag = `h${String(depth)}`;
        return `<${tag} id="manual-${idOf(text)}">${this.parser.parseInline(tokens)}</${tag}>`;
      },
      // The page has no network, and no other files: a link that leaves the manual is plain words.
      link({ href, tokens }) {
        const [, page = name, id] = /^(?:([\w-]+)\.md)?(?:#(.+))?$/.exec(href) ?? ["", ""];
        const words = this.parser.parseInline(tokens);
        return names.includes(page)
          ? `<a href="#about/${page}${id ? `/${id}` : ""}">${words}</a>`
          : words;
      },
      image: () => "",
      html: ({ text }) => escaped(text),
      code({ text, lang }) {
        const example = withoutTests(`${text}\n`);
        const opens = lang === "arch-error" || (lang === "arch" && isWhole(example));
        return `<pre${opens ? ` data-example="${escaped(example)}"` : ""}>${escaped(text)}</pre>`;
      },
    },
  });
}

function plainTextOf(html: string): string {
  const entities: Record<string, string> = { lt: "<", gt: ">", quot: '"', "#39": "'", amp: "&" };
  return html
    .replace(
      /<pre[^>]*>(.*?)<\/pre>/gs,
      (_, code: string) => `${code.replaceAll("\n", "</p>")}</p>`,
    )
    .replace(/\s+/g, " ")
    .replace(/<\/(p|tr|li|h\d)> ?/g, "\n")
    .replace(/<\/td> <td>/g, ": ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(lt|gt|quot|#39|amp);/g, (_, name: string) => entities[name] ?? "");
}

function sectionOf(tokens: Token[], markdown: Marked): ManualSection {
  const [heading] = tokens;
  const title = heading?.type === "heading" ? (heading.text as string) : "";
  const html = markdown
    .parser(tokens)
    .replace(/<table>.*?<\/table>/gs, '<div class="table">$&</div>')
    .replaceAll("<th></th>", "<td></td>");
  return { id: idOf(title), title: title.replaceAll("`", ""), html, text: plainTextOf(html) };
}

/** `isWhole` says whether an example can be solved by itself. */
export function manual(isWhole: (text: string) => boolean): ManualPage[] {
  return names.map((name) => {
    const markdown = markdownFor(name, isWhole);
    const parts: Token[][] = [];
    for (const token of markdown.lexer(readFileSync(`../../docs/${name}.md`, "utf8"))) {
      if (token.type === "heading") {
        parts.push([]);
      }
      parts.at(-1)?.push(token);
    }
    return { name, sections: parts.map((tokens) => sectionOf(tokens, markdown)) };
  });
}
