import { ArrowUpCircle, FileJson, type LucideIcon, MonitorCog, PackagePlus, Route, Trash2 } from "lucide-react";
import type { RecipeArea } from "@/spec/recipes/define-recipe";

export const AREA_ICONS: Record<RecipeArea, LucideIcon> = {
  Upgrades: ArrowUpCircle,
  Uninstall: Trash2,
  Prerequisites: PackagePlus,
  "The system": MonitorCog,
  Configuration: FileJson,
  Flow: Route,
};
