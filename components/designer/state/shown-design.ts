import { createContext, use } from "react";
import type { Context } from "@/spec/kinds/kind";
import { DesignerContext } from "./designer-context";

/** All that drawing a wizard needs. An asset's address is `assetBase`, a slash and its name. */
type ShownDesign = { context: Context; assetBase: string };

/** For a design that is not open in the designer, such as a template's. */
export const ShownDesignContext = createContext<ShownDesign | null>(null);

export function useShownDesign(): ShownDesign {
  const shown = use(ShownDesignContext);
  if (shown) return shown;
  const designer = use(DesignerContext);
  if (!designer) throw new Error("There is no design to show.");
  return { context: designer.context, assetBase: `/api/projects/${designer.projectId}/assets` };
}

export function assetAt(assetBase: string, name: string): string {
  return `${assetBase}/${encodeURIComponent(name)}`;
}
