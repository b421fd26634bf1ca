import { type Branding, branding } from "./branding";
import { type CodeFile, codeFile } from "./code-file";
import { type Component, component } from "./component";
import { type Configuration, configuration } from "./configuration";
import { control, type WizardControl } from "./control";
import { type Deletion, deletion } from "./deletion";
import { type DirectiveEntry, directive } from "./directive";
import { type FileRule, fileRule } from "./file-rule";
import { type Folder, folder } from "./folder";
import { type Imported, imported } from "./imported";
import { type IniValue, iniValue } from "./ini-value";
import { type Install, install } from "./install";
import type { Entry, EntryKind, Kind } from "./kind";
import { type Language, language } from "./language";
import { type LanguageChoice, languageChoice } from "./language-choice";
import { type Message, message } from "./message";
import { type Page, page } from "./page";
import { type Product, product } from "./product";
import { type RecipeEntry, recipe } from "./recipe";
import { type RegistryValue, registryValue } from "./registry-value";
import { type Requirement, requirement } from "./requirement";
import { type RunStep, runStep } from "./run-step";
import { type ScriptTextEntry, scriptText } from "./script-text";
import { type SetupType, setupType } from "./setup-type";
import { type Shortcut, shortcut } from "./shortcut";
import { type StandardPage, standardPage } from "./standard-page";
import { type Task, task } from "./task";
import { type Translation, translation } from "./translation";
import { type Variable, variable } from "./variable";
import { type Wizard, wizard } from "./wizard";

export type Sections = {
  product: Product;
  install: Install;
  wizard: Wizard;
  branding: Branding;
  languageChoice: LanguageChoice;
  imported: Imported;
};

type ListValues = {
  code: CodeFile;
  scriptTexts: ScriptTextEntry;
  variables: Variable;
  configurations: Configuration;
  languages: Language;
  messages: Message;
  translations: Translation;
  directives: DirectiveEntry;
  requirements: Requirement;
  standardPages: StandardPage;
  pages: Page;
  controls: WizardControl;
  setupTypes: SetupType;
  components: Component;
  tasks: Task;
  folders: Folder;
  files: FileRule;
  shortcuts: Shortcut;
  ini: IniValue;
  registry: RegistryValue;
  run: RunStep;
  deletions: Deletion;
  recipes: RecipeEntry;
};

export type Lists = { [List in ListName]: Entry<ListValues[List]>[] };

export type SectionName = "product" | "install" | "wizard" | "branding" | "languageChoice" | "imported";

// Spelled out, as fields name lists and lists are typed by their fields.
export type ListName =
  | "code"
  | "scriptTexts"
  | "variables"
  | "configurations"
  | "languages"
  | "messages"
  | "translations"
  | "directives"
  | "requirements"
  | "standardPages"
  | "pages"
  | "controls"
  | "setupTypes"
  | "components"
  | "tasks"
  | "folders"
  | "files"
  | "shortcuts"
  | "ini"
  | "registry"
  | "run"
  | "deletions"
  | "recipes";

export const SECTIONS: { [Section in SectionName]: Kind<Sections[Section]> } = {
  product,
  install,
  wizard,
  branding,
  languageChoice,
  imported,
};

/** In the order in which they are emitted. */
export const ENTRY_KINDS: { [List in ListName]: EntryKind<ListValues[List]> } = {
  code: codeFile,
  scriptTexts: scriptText,
  variables: variable,
  configurations: configuration,
  languages: language,
  messages: message,
  translations: translation,
  directives: directive,
  requirements: requirement,
  standardPages: standardPage,
  pages: page,
  controls: control,
  setupTypes: setupType,
  components: component,
  tasks: task,
  folders: folder,
  files: fileRule,
  shortcuts: shortcut,
  ini: iniValue,
  registry: registryValue,
  run: runStep,
  deletions: deletion,
  recipes: recipe,
};

export const SECTION_NAMES = Object.keys(SECTIONS) as SectionName[];
export const LIST_NAMES = Object.keys(ENTRY_KINDS) as ListName[];
