import type { Recipe } from "../define-recipe";
import { editIni } from "./edit-ini";
import { editJson } from "./edit-json";
import { editText } from "./edit-text";
import { editXml } from "./edit-xml";
import { findValue } from "./find-value";
import { recordChoices } from "./record-choices";

export const CONFIGURATION_RECIPES: Record<string, Recipe> = {
  editJson,
  editXml,
  editIni,
  editText,
  recordChoices,
  findValue,
};
