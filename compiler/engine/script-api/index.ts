// What the engine offers to [Code], beyond the language's own types and routines. Declarations are Pascal on one
// line, with no closing semicolon. They refer to each other in any order, so resolve names on first use.
import { CORE_CLASSES } from "./classes/core";
import { FORM_CLASSES } from "./classes/forms";
import { GRAPHICS_CLASSES } from "./classes/graphics";
import { PAGE_CLASSES } from "./classes/pages";
import { SETUP_CONTROL_CLASSES } from "./classes/setup-controls";
import { STANDARD_CONTROL_CLASSES } from "./classes/standard-controls";
import { WINDOW_CLASSES } from "./classes/windows";
import { EVENT_FUNCTIONS } from "./events";
import { FILE_FUNCTIONS } from "./functions/files";
import { NATIVE_FUNCTIONS } from "./functions/native";
import { REGISTRY_FUNCTIONS } from "./functions/registry";
import { SYSTEM_FUNCTIONS } from "./functions/system";
import { TEXT_FUNCTIONS } from "./functions/text";
import { WIZARD_FUNCTIONS } from "./functions/wizard";
import { LIBRARY_CONSTANTS } from "./library-constants";
import { LIBRARY_TYPES } from "./library-types";
import { SETUP_CONSTANTS } from "./setup-constants";
import { SETUP_TYPES } from "./setup-types";
import { classesOf, oneLine, type ScriptClass, type ScriptConstant } from "./shapes";

export { LATER_NAMES } from "./later-names";
export { declaredName, type ScriptClass, type ScriptConstant, type ScriptProperty } from "./shapes";

/** `definition` is what follows the `=` of a type declaration. In the engine's order. */
export const SCRIPT_TYPES: readonly { name: string; definition: string }[] = Object.entries({
  ...LIBRARY_TYPES,
  ...SETUP_TYPES,
}).map(([name, definition]) => ({ name, definition: oneLine(definition) }));

export const SCRIPT_CONSTANTS: readonly ScriptConstant[] = [...LIBRARY_CONSTANTS, ...SETUP_CONSTANTS];

/** The first globals of every program, used or not, exported under their names in upper case. */
export const SCRIPT_VARIABLES: readonly { name: string; type: string }[] = [
  { name: "WizardForm", type: "TWizardForm" },
  { name: "UninstallProgressForm", type: "TUninstallProgressForm" },
];

/** Their parameter types are plain names. Both kinds of function are imported by name and parameter modes. */
export const SCRIPT_FUNCTIONS: readonly string[] = [
  "procedure UnloadDll(S: string)",
  "function DllGetLastError: LongInt",
  ...FILE_FUNCTIONS,
  ...REGISTRY_FUNCTIONS,
  ...SYSTEM_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...WIZARD_FUNCTIONS,
].map(oneLine);

/** Their parameters may be open arrays, such as `array of const`. */
export const SCRIPT_NATIVE_FUNCTIONS: readonly string[] = NATIVE_FUNCTIONS.map(oneLine);

/** Parents come before their descendants. A member hides an inherited one of the same name. */
export const SCRIPT_CLASSES: readonly ScriptClass[] = classesOf({
  ...CORE_CLASSES,
  ...GRAPHICS_CLASSES,
  ...WINDOW_CLASSES,
  ...STANDARD_CONTROL_CLASSES,
  ...SETUP_CONTROL_CLASSES,
  ...FORM_CLASSES,
  ...PAGE_CLASSES,
});

/** The prototypes of the event functions. All of them allow the `event` attribute. */
export const SCRIPT_EVENTS: readonly string[] = EVENT_FUNCTIONS.map(oneLine);

/** Functions that still work, with what to use instead: the direct replacement first. */
export const DEPRECATED_FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  FileCopy: ["CopyFile"],
  IsAdminLoggedOn: ["IsAdmin", "IsAdminInstallMode"],
  IsComponentSelected: ["WizardIsComponentSelected"],
  IsTaskSelected: ["WizardIsTaskSelected"],
  IsX64: ["IsX64OS", "IsX64Compatible"],
};
