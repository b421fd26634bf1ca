import {
  AppWindow,
  Boxes,
  ChefHat,
  Code,
  Database,
  Eraser,
  FileCode,
  FileCog,
  FolderTree,
  HardDriveDownload,
  History,
  Languages,
  Link2,
  ListChecks,
  type LucideIcon,
  Package,
  Palette,
  Play,
  Tag,
  Variable,
} from "lucide-react";
import type { ComponentType } from "react";
import type { ViewName } from "../state/places";

export const VIEW_GROUPS = ["Program", "Setup", "On the PC", "Advanced", "Output"] as const;

type View = {
  label: string;
  icon: LucideIcon;
  load(): Promise<ComponentType>;
  /** Its heading in the navigation. */
  group?: (typeof VIEW_GROUPS)[number];
  /** For a view that is not in the navigation: the one that is marked there in its stead. */
  partOf?: ViewName;
};

/** In the order of the navigation. */
export const VIEWS: Record<ViewName, View> = {
  files: {
    label: "Files",
    group: "Program",
    icon: FolderTree,
    load: async () => (await import("../files/files-view")).FilesView,
  },
  product: {
    label: "Product",
    group: "Program",
    icon: Tag,
    load: async () => (await import("../views/section-views")).ProductView,
  },
  install: {
    label: "Installation",
    group: "Program",
    icon: HardDriveDownload,
    load: async () => (await import("../views/section-views")).InstallView,
  },
  wizard: {
    label: "Wizard",
    group: "Setup",
    icon: AppWindow,
    load: async () => (await import("../wizard/wizard-view")).WizardView,
  },
  trial: {
    label: "Try it",
    partOf: "wizard",
    icon: Play,
    load: async () => (await import("../trial/trial-view")).TrialView,
  },
  components: {
    label: "Components",
    group: "Setup",
    icon: Boxes,
    load: async () => (await import("../options/components-view")).ComponentsView,
  },
  tasks: {
    label: "Tasks",
    group: "Setup",
    icon: ListChecks,
    load: async () => (await import("../options/tasks-view")).TasksView,
  },
  branding: {
    label: "Branding",
    group: "Setup",
    icon: Palette,
    load: async () => (await import("../branding/branding-view")).BrandingView,
  },
  languages: {
    label: "Languages",
    group: "Setup",
    icon: Languages,
    load: async () => (await import("../languages/languages-view")).LanguagesView,
  },
  shortcuts: {
    label: "Shortcuts",
    group: "On the PC",
    icon: Link2,
    load: async () => (await import("../entries/shortcuts-view")).ShortcutsView,
  },
  registry: {
    label: "Registry",
    group: "On the PC",
    icon: Database,
    load: async () => (await import("../registry/registry-view")).RegistryView,
  },
  ini: {
    label: "INI files",
    group: "On the PC",
    icon: FileCog,
    load: async () => (await import("../entries/ini-view")).IniView,
  },
  run: {
    label: "Run steps",
    group: "On the PC",
    icon: Play,
    load: async () => (await import("../entries/run-view")).RunView,
  },
  deletions: {
    label: "Clean-up",
    group: "On the PC",
    icon: Eraser,
    load: async () => (await import("../entries/deletions-view")).DeletionsView,
  },
  recipes: {
    label: "Recipes",
    group: "On the PC",
    icon: ChefHat,
    load: async () => (await import("../recipes/recipes-view")).RecipesView,
  },
  variables: {
    label: "Variables",
    group: "Advanced",
    icon: Variable,
    load: async () => (await import("../variables/variables-view")).VariablesView,
  },
  code: {
    label: "Code",
    group: "Advanced",
    icon: Code,
    load: async () => (await import("../code/code-view")).CodeView,
  },
  script: {
    label: "Script",
    group: "Output",
    icon: FileCode,
    load: async () => (await import("../script/script-view")).ScriptView,
  },
  builds: {
    label: "Builds",
    group: "Output",
    icon: Package,
    load: async () => (await import("../builds/builds-view")).BuildsView,
  },
  history: {
    label: "History",
    group: "Output",
    icon: History,
    load: async () => (await import("../history/history-view")).HistoryView,
  },
};

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];
