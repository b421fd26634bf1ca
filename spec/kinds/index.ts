import { fileRule } from "./file-rule";
import { install } from "./install";
import { product } from "./product";
import { registryValue } from "./registry-value";
import { runStep } from "./run-step";
import { shortcut } from "./shortcut";

export const SECTIONS = { product, install };
export const ENTRY_KINDS = { files: fileRule, shortcuts: shortcut, registry: registryValue, run: runStep };

export type SectionName = keyof typeof SECTIONS;
export type ListName = keyof typeof ENTRY_KINDS;

export const SECTION_NAMES = Object.keys(SECTIONS) as SectionName[];
export const LIST_NAMES = Object.keys(ENTRY_KINDS) as ListName[];
