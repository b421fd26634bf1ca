import { create } from "zustand";
import type { ImportReport } from "@/spec/import/import-result";

export type KeptReport = { script: string; report: ImportReport; isOpen: boolean };

/** The reports of this tab's imports, by project. */
export const useReports = create<Record<string, KeptReport>>(() => ({}));

export function keepReport(projectId: string, report: KeptReport): void {
  useReports.setState({ [projectId]: report });
}
