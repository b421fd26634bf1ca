import {
  Database,
  FileCode,
  FolderTree,
  HardDriveDownload,
  Link2,
  type LucideIcon,
  Package,
  Play,
  Tag,
} from "lucide-react";
import type { ComponentType } from "react";
import { BuildsView } from "../builds/builds-view";
import { FilesView } from "../files/files-view";
import type { ViewName } from "../state/places";
import { RegistryView, RunView, ShortcutsView } from "../views/list-views";
import { ScriptView } from "../views/script-view";
import { InstallView, ProductView } from "../views/section-views";

export type View = { label: string; group: "Design" | "Output"; icon: LucideIcon; Content: ComponentType };

/** In the order of the navigation. */
export const VIEWS: Record<ViewName, View> = {
  files: { label: "Files", group: "Design", icon: FolderTree, Content: FilesView },
  product: { label: "Product", group: "Design", icon: Tag, Content: ProductView },
  install: { label: "Installation", group: "Design", icon: HardDriveDownload, Content: InstallView },
  shortcuts: { label: "Shortcuts", group: "Design", icon: Link2, Content: ShortcutsView },
  registry: { label: "Registry", group: "Design", icon: Database, Content: RegistryView },
  run: { label: "Run when finished", group: "Design", icon: Play, Content: RunView },
  script: { label: "Script", group: "Output", icon: FileCode, Content: ScriptView },
  builds: { label: "Builds", group: "Output", icon: Package, Content: BuildsView },
};

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];
