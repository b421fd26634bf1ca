import { useEffect, useEffectEvent, useRef, useState } from "react";
import { toast } from "sonner";
import type { Edit, Spec } from "@/spec";
import type { PayloadListing } from "@/spec/payload";
import { api } from "../../api";
import { formatBytes, formatCount } from "../../format";
import type { UploadProgress } from "../../upload";
import { uploadSelection } from "../../upload";
import { importedUpload } from "../exchange/imported-upload";
import { type PayloadSource, takeHandedOver } from "./payload-source";

export type PayloadUpload = {
  /** Defined while an upload runs. */
  progress: UploadProgress | undefined;
  error: unknown;
  notices: string[];
  /** The release that the last upload replaced, if there was one. */
  replaced: PayloadListing | undefined;
  start(source: PayloadSource): void;
  cancel(): void;
};

type Options = {
  projectId: string;
  spec: Spec;
  payload: PayloadListing;
  edit(...edits: Edit[]): void;
  before(): Promise<void>;
  after(): Promise<void>;
};

const JUST_BEGUN: UploadProgress = {
  phase: "reading",
  doneBytes: 0,
  totalBytes: 0,
  doneFiles: 0,
  totalFiles: 0,
  skippedBytes: 0,
};

export function usePayloadUpload({ projectId, spec, payload, edit, before, after }: Options): PayloadUpload {
  const [state, setState] = useState<Partial<Omit<PayloadUpload, "start" | "cancel">>>({});
  const running = useRef<AbortController>(undefined);

  async function start(source: PayloadSource): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    const { signal } = running.current;
    const onProgress = (progress: UploadProgress): void => setState({ progress });
    onProgress(JUST_BEGUN);
    try {
      const [selection] = await Promise.all([source, before()]);
      const imported = spec.imported.active ? importedUpload(projectId, spec) : undefined;
      const { fileCount, totalBytes, notices } =
        selection === "sample"
          ? await api.payload.useSample.mutate({ projectId })
          : await uploadSelection({ projectId, selection, client: api, signal, onProgress, adapt: imported?.adapt });
      // The author may have left this project meanwhile, and must not be pulled back to it.
      if (location.pathname.includes(projectId)) await after();
      if (imported?.edits.length) edit(...imported.edits);
      setState({ notices, replaced: payload.files.length > 0 ? payload : undefined });
      toast.success(`Added ${formatCount(fileCount, "file")}, ${formatBytes(totalBytes)}`);
      for (const notice of notices) toast.info(notice, { duration: 10_000 });
    } catch (error) {
      setState(signal.aborted ? {} : { error });
      if (!signal.aborted) toast.error("The files were not added. See Files for the cause.");
    } finally {
      running.current = undefined;
    }
  }

  const startHandedOver = useEffectEvent(() => {
    const source = takeHandedOver(projectId);
    if (source) void start(source);
  });
  useEffect(() => startHandedOver(), []);

  const { progress, error, notices = [], replaced } = state;
  return { progress, error, notices, replaced, start, cancel: () => running.current?.abort() };
}
