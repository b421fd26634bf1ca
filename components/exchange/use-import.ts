import { useRouter } from "next/navigation";
import { useRef, useState } from "react";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { fromOutcome, PayloadError } from "@/spec/payload-upload";
import { api } from "../api";
import type { Selection, UploadProgress } from "../upload";
import { type Examined, examineSelection } from "./examine-selection";
import { keepReport } from "./report-store";

export type ImportStep =
  | { step: "picking" }
  | { step: "working"; progress?: UploadProgress }
  | { step: "asking"; candidates: string[]; onImport(main: string): void; onTakeAsProgram?(): void }
  | { step: "failed"; error: unknown };

export type Importing = {
  current: ImportStep | undefined;
  open(): void;
  close(): void;
  /** Without `takeAsProgram`, the author has already said that this is an import. */
  start(source: Promise<Selection>, takeAsProgram?: () => void): void;
};

const NOTHING_TO_IMPORT = {
  path: "",
  cause: `There is no .iss script and no ${PROJECT_LAYOUT.spec} among these files.`,
};

/** Imports into the workspace, or else into the user's own. */
export function useImport(workspaceId?: string): Importing {
  const router = useRouter();
  const [current, setCurrent] = useState<ImportStep>();
  const running = useRef<AbortController>(undefined);

  function close(): void {
    running.current?.abort();
    setCurrent(undefined);
  }

  function start(source: Promise<Selection>, takeAsProgram?: () => void): void {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    const show = (step: ImportStep): void => (signal.aborted ? undefined : setCurrent(step));
    const fail = (error: unknown): void => show({ step: "failed", error });
    const onTakeAsProgram =
      takeAsProgram &&
      ((): void => {
        close();
        takeAsProgram();
      });

    async function finish({ upload }: Examined, main: string): Promise<void> {
      show({ step: "working" });
      const release = await upload(main);
      show({ step: "working" });
      const { id, report } = fromOutcome(await api.project.import.mutate({ release, main, workspaceId }, { signal }));
      if (report) keepReport(id, { script: main, report, isOpen: true });
      router.push(`/projects/${id}/${report?.missingSources.length ? "files" : "product"}`);
    }

    async function decide(): Promise<void> {
      const onProgress = (progress: UploadProgress): void => show({ step: "working", progress });
      const examined = await examineSelection({
        selection: await source,
        workspaceId,
        client: api,
        signal,
        onProgress,
      });
      const { candidates, isPacked } = examined;
      const [main] = candidates;
      if (main === undefined) return onTakeAsProgram ? onTakeAsProgram() : fail(new PayloadError([NOTHING_TO_IMPORT]));
      const isPlain = candidates.length === 1 && !(isPacked && takeAsProgram);
      if (isPlain || main === PROJECT_LAYOUT.spec) return finish(examined, main);
      show({ step: "asking", candidates, onTakeAsProgram, onImport: (chosen) => finish(examined, chosen).catch(fail) });
    }
    decide().catch(fail);
  }

  return { current, open: () => setCurrent({ step: "picking" }), close, start };
}
