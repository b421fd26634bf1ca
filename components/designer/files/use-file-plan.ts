import { type FilePlan, filePlan } from "@/spec/files/file-plan";
import type { PayloadNode } from "@/spec/files/payload-tree";
import { useDesigner } from "../state/designer-context";

/** The kind of cargo that rows of the payload are. */
export const PAYLOAD_CARGO = "payload";

/** The plan for the rules as they are stored, which is what edits must start from. */
export function useFilePlan(): FilePlan {
  const { spec, context } = useDesigner();
  return filePlan({ spec, payload: context.payload });
}

export function payloadNodes(ids: readonly string[], plan: FilePlan): PayloadNode[] {
  return ids.flatMap((id) => plan.tree.find(id) ?? []);
}
