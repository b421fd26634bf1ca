import { gateFields } from "../conditions/field";
import { template, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const folderFields = {
  path: template({ label: "Folder" }),
  ...gateFields(),
};

export type Folder = ValuesOf<typeof folderFields>;

export const folder: EntryKind<Folder> = {
  label: "Folder",
  fields: folderFields,
  summary: (item) => ({ title: item.path, detail: "" }),
  check: () => [],
  emit: () => [],
};
