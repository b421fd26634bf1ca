import { toast } from "sonner";

const VIEW_ONLY = "As a viewer, you cannot change or build this project.";

const viewOnly = new Set<string>();

/** The server refuses a viewer anyway. Knowing it here spares the attempt. */
export function setViewOnly(projectId: string, isViewOnly: boolean): void {
  if (isViewOnly) viewOnly.add(projectId);
  else viewOnly.delete(projectId);
}

export function requireEditable(projectId: string): void {
  if (viewOnly.has(projectId)) throw new Error(VIEW_ONLY);
}

export function explainViewOnly(): void {
  toast.info(VIEW_ONLY, { id: "view-only" });
}
