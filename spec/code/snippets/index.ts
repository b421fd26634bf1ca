import { SNIPPET_SOURCES } from "../../generated/pascal-snippets";

/** Pascal for authors to insert and change. It is a file here, whose first two lines are its title and its help. */
export type Snippet = { name: string; title: string; help: string; text: string };

export const SNIPPETS: readonly Snippet[] = Object.entries(SNIPPET_SOURCES)
  .map(([name, text]) => {
    const [title = "", help = ""] = text.split("\n", 2).map((line) => line.replace(/^\/\/ /, ""));
    return { name, title, help, text };
  })
  .sort((a, b) => a.title.localeCompare(b.title));
