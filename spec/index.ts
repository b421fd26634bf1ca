export { checkSpec, type SpecProblem } from "./check";
export { applyEdits, changeOf, createEntry, type Edit, editSchema } from "./edits";
export { type EmittedScript, emitScript, encodeScript, fieldAt } from "./emit/emit-script";
export type { ListName, SectionName } from "./kinds";
export type { Product } from "./kinds/product";
export type { FieldRef, Owner } from "./parts";
export { formatProjectFile } from "./project-file/format-project-file";
export { createSpec, parseSpec, type Spec, SpecFormatError } from "./schema";
