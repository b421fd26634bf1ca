import { checkCodeName, namedPages } from "../code/code-names";
import { condition } from "../conditions/field";
import { emitPage } from "../wizard/emit-page";
import { anchorOf } from "../wizard/pages";
import { hidden, text, type ValuesOf, wording } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const pageFields = {
  title: wording({ label: "Title" }, "text"),
  description: wording({ label: "Description" }, "text"),
  /** The standard page that it follows. Pages with the same one keep their order in the list. */
  after: hidden(text({ label: "After" }, { initial: "folder" })),
  condition: condition({ label: "Only if" }),
  codeName: text({ group: "Code", label: "Name in code", help: "Your code gives it to SsFind_PageID." }),
};

export type Page = ValuesOf<typeof pageFields>;

export const page: EntryKind<Page> = {
  label: "Page",
  fields: pageFields,
  summary: (item) => ({ title: item.title, detail: "" }),

  *check(item, { spec }) {
    yield* checkCodeName(item, () => namedPages(spec));
    if (item.title.trim() === "") yield warning("title", "untitled-page", "The page has no title.");
    if (anchorOf(item) !== item.after) {
      const fix = { title: "Put it after the folder page", values: { after: anchorOf(item) } };
      yield error("after", "unknown-page", `No page can come after "${item.after}".`, fix);
    }
    if (spec.code.length === 0 && !spec.controls.some((control) => control.page === item.id)) {
      yield warning("title", "empty-page", "The page is empty. Drag a control onto it.");
    }
  },

  emit: (item, context) => emitPage(item, context),
};
