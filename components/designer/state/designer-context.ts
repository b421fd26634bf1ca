import { createContext, use } from "react";
import type { Context } from "@/spec/kinds/kind";
import type { Builds } from "../builds/use-builds";
import type { CodeState } from "../code/service/use-code";
import type { PayloadUpload } from "../files/use-payload-upload";
import type { SpecState } from "./spec-store";
import type { Live } from "./use-live-updates";
import type { Navigation } from "./use-navigation";
import type { Checks } from "./use-problems";

export type DesignerState = SpecState &
  Checks &
  Live & {
    projectId: string;
    workspaceId: string;
    /** False for a viewer. `editing.tsx` has what views do about it. */
    canEdit: boolean;
    manifestId: string | null;
    /** The spec as configured for a build, with its payload and assets. Forms edit `spec`; previews read this. */
    context: Context;
    navigation: Navigation;
    upload: PayloadUpload;
    builds: Builds;
    code: CodeState;
    /** Loads what the server has changed: the spec, the payload or the assets. */
    reload(): Promise<void>;
  };

export const DesignerContext = createContext<DesignerState | null>(null);

export function useDesigner(): DesignerState {
  const state = use(DesignerContext);
  if (!state) throw new Error("useDesigner needs an open project.");
  return state;
}
