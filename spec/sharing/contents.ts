import { bundledPath } from "../files/bundled";
import { filePlan } from "../files/file-plan";
import { upFrom } from "../files/payload-tree";
import { summaryOf } from "../history/item-changes";
import type { ListName } from "../kinds";
import type { Context, Entry } from "../kinds/kind";
import { toTyped } from "../text/template";
import { joinPath } from "../text/windows-path";

export const CONTENT_LABELS = {
  files: "Files",
  folders: "Folders",
  shortcuts: "Shortcuts",
  registry: "Registry",
  ini: "INI values",
  run: "Run steps",
  deletions: "Clean-up",
  recipes: "Recipes",
  components: "Components",
  tasks: "Tasks",
  languages: "Languages",
} satisfies Partial<Record<ListName, string>>;

export type ContentPart = keyof typeof CONTENT_LABELS;

export const CONTENT_PARTS = Object.keys(CONTENT_LABELS) as ContentPart[];

export type ContentRow = { title: string; detail: string; size?: number };

/** `source` is a path in the payload. */
type PackedFile = { place: string; source: string; size: number; note: string };

function bundledFiles(context: Context): PackedFile[] {
  const { tree } = filePlan(context);
  const bundled = new Set(
    context.spec.recipes
      .map(bundledPath)
      .filter(Boolean)
      .flatMap((path) => tree.find(path) ?? []),
  );
  if (bundled.size === 0) return [];
  return context.payload.files.flatMap(({ path, size }) => {
    const node = tree.find(path);
    if (!node || !upFrom(node).some((above) => bundled.has(above))) return [];
    return [{ place: path.replaceAll("/", "\\"), source: path, size, note: "For a recipe" }];
  });
}

/** The files of the payload that go into the installer, each with its place on the PC. */
export function packedFiles(context: Context): PackedFile[] {
  const installed = filePlan(context).shares.flatMap(({ rule, destination, files }) => {
    const folder = rule.onDemand ? "{tmp}" : toTyped(destination);
    const component = context.spec.components.find(({ id }) => id === rule.component);
    const note = [
      component && `With ${toTyped(component.label)}`,
      rule.condition && "Under a condition",
      rule.onDemand ? "Unpacked when code asks" : rule.temporary && "Deleted when Setup ends",
    ]
      .filter(Boolean)
      .join(" · ");
    return files.map(({ path, relative, size }) => ({ place: joinPath(folder, relative), source: path, size, note }));
  });
  return [...installed, ...bundledFiles(context)];
}

/** One part of what an installer holds. The spec must be configured. */
export function contentsOf(context: Context, part: ContentPart): ContentRow[] {
  if (part !== "files") return context.spec[part].map((entry: Entry) => summaryOf(part, entry, context));
  const beside = context.spec.files.filter(({ origin }) => origin === "beside");
  return [
    ...packedFiles(context).map(({ place, size, note }) => ({ title: place, detail: note, size })),
    ...beside.map((rule) => {
      const { title, detail } = summaryOf("files", rule, context);
      return { title, detail: `Copied from outside the installer · ${detail}` };
    }),
  ];
}

export function countOf(context: Context, part: ContentPart): number {
  return part === "files" ? contentsOf(context, part).length : context.spec[part].length;
}
