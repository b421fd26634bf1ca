import { createContext, use } from "react";
import type { SpecProblem } from "@/spec";
import type { Context } from "@/spec/kinds/kind";
import type { Builds } from "../builds/use-builds";
import type { PayloadUpload } from "../files/use-payload-upload";
import type { SpecState } from "./spec-store";
import type { Navigation } from "./use-navigation";

export type DesignerState = SpecState & {
  projectId: string;
  manifestId: string | null;
  /** The spec as configured for a build, with its payload and assets. Forms edit `spec`; previews read this. */
  context: Context;
  problems: SpecProblem[];
  navigation: Navigation;
  upload: PayloadUpload;
  builds: Builds;
  /** Loads what the server has changed: the spec, the payload or the assets. */
  reload(): Promise<void>;
};

export const DesignerContext = createContext<DesignerState | null>(null);

export function useDesigner(): DesignerState {
  const state = use(DesignerContext);
  if (!state) throw new Error("useDesigner needs an open project.");
  return state;
}
