import {
  AppWindow,
  Boxes,
  Code,
  Database,
  Eraser,
  FileCode,
  FileCog,
  FolderTree,
  HardDriveDownload,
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
import { BrandingView } from "../branding/branding-view";
import { BuildsView } from "../builds/builds-view";
import { CodeView } from "../code/code-view";
import { DeletionsView } from "../entries/deletions-view";
import { IniView } from "../entries/ini-view";
import { FilesView } from "../files/files-view";
import { LanguagesView } from "../languages/languages-view";
import { ComponentsView } from "../options/components-view";
import { TasksView } from "../options/tasks-view";
import type { ViewName } from "../state/places";
import { VariablesView } from "../variables/variables-view";
import { RegistryView, RunView, ShortcutsView } from "../views/list-views";
import { ScriptView } from "../views/script-view";
import { InstallView, ProductView } from "../views/section-views";
import { WizardView } from "../wizard/wizard-view";

export const VIEW_GROUPS = ["Program", "Setup", "On the PC", "Advanced", "Output"] as const;

export type View = { label: string; group: (typeof VIEW_GROUPS)[number]; icon: LucideIcon; Content: ComponentType };

/** In the order of the navigation. */
export const VIEWS: Record<ViewName, View> = {
  files: { label: "Files", group: "Program", icon: FolderTree, Content: FilesView },
  product: { label: "Product", group: "Program", icon: Tag, Content: ProductView },
  install: { label: "Installation", group: "Program", icon: HardDriveDownload, Content: InstallView },
  wizard: { label: "Wizard", group: "Setup", icon: AppWindow, Content: WizardView },
  components: { label: "Components", group: "Setup", icon: Boxes, Content: ComponentsView },
  tasks: { label: "Tasks", group: "Setup", icon: ListChecks, Content: TasksView },
  branding: { label: "Branding", group: "Setup", icon: Palette, Content: BrandingView },
  languages: { label: "Languages", group: "Setup", icon: Languages, Content: LanguagesView },
  shortcuts: { label: "Shortcuts", group: "On the PC", icon: Link2, Content: ShortcutsView },
  registry: { label: "Registry", group: "On the PC", icon: Database, Content: RegistryView },
  ini: { label: "INI files", group: "On the PC", icon: FileCog, Content: IniView },
  run: { label: "Run when finished", group: "On the PC", icon: Play, Content: RunView },
  deletions: { label: "Clean-up", group: "On the PC", icon: Eraser, Content: DeletionsView },
  variables: { label: "Variables", group: "Advanced", icon: Variable, Content: VariablesView },
  code: { label: "Code", group: "Advanced", icon: Code, Content: CodeView },
  script: { label: "Script", group: "Output", icon: FileCode, Content: ScriptView },
  builds: { label: "Builds", group: "Output", icon: Package, Content: BuildsView },
};

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];
