import { findLimitFaults, totalSize } from "@/spec/payload-limits";
import { type ArrangedTree, arrangeTree } from "@/spec/payload-paths";
import { fromOutcome, NO_FILES, PayloadError, type PayloadResult, type Release } from "@/spec/payload-upload";
import { hashFiles } from "./hash-files";
import { withRetries } from "./retry";
import type { Selection, UploadProgress } from "./selection";
import { sendMissing, type UploadTarget } from "./send-missing";

export type UploadOptions = UploadTarget & { selection: Selection; onProgress?(progress: UploadProgress): void };

export function isLoneZip({ files, emptyFolders, wrapper }: ArrangedTree<{ path: string }>): boolean {
  return files.length === 1 && emptyFolders.length === 0 && !wrapper && /^[^/]*\.zip$/i.test(files[0]?.path ?? "");
}

/** Brings the selection's content into the workspace, and changes no project. */
export async function uploadRelease({
  selection,
  onProgress,
  ...target
}: UploadOptions): Promise<{ release: Release; notices: string[]; progress: UploadProgress }> {
  const { projectId, workspaceId, client, signal } = target;
  const tree = arrangeTree(selection);
  const { files, emptyFolders, wrapper, faults } = tree;
  const sizes = files.map(({ path, file }) => ({ path, size: file.size }));
  const limits = await withRetries(() => client.payload.limits.query(undefined, { signal }), target);
  faults.unshift(...findLimitFaults({ files: sizes, emptyFolders }, limits));
  if (faults.length > 0) throw new PayloadError(faults);
  if (files.length === 0) throw new PayloadError([NO_FILES]);

  const totals = { totalBytes: totalSize(sizes), totalFiles: files.length };
  let progress: UploadProgress = { phase: "reading", doneBytes: 0, doneFiles: 0, skippedBytes: 0, ...totals };
  let reportedAt = 0;
  const report = (change: Partial<UploadProgress>): void => {
    const isNewPhase = change.phase !== undefined && change.phase !== progress.phase;
    progress = { ...progress, ...change };
    // Thousands of small files must not mean thousands of renders.
    if (!isNewPhase && progress.doneFiles < progress.totalFiles && Date.now() - reportedAt < 50) return;
    reportedAt = Date.now();
    onProgress?.(progress);
  };

  report({});
  const hashed = await hashFiles(files, signal, (bytes, count) =>
    report({ doneBytes: progress.doneBytes + bytes, doneFiles: progress.doneFiles + count }),
  );
  await sendMissing(target, hashed, (sent) => report({ phase: "uploading", ...sent }));

  let release: Release = {
    files: hashed.map(({ path, size, sha256, file }) => ({
      path,
      size,
      sha256,
      modified: Math.trunc(file.lastModified),
    })),
    emptyFolders,
    sourceNames: [wrapper],
  };
  let notices: string[] = [];
  const [zip] = hashed;
  if (zip && isLoneZip(tree)) {
    report({ phase: "unpacking" });
    const upload = { projectId, workspaceId, sha256: zip.sha256, name: zip.path, language: navigator.language };
    ({ release, notices } = fromOutcome(
      await withRetries(() => client.payload.unpackZip.mutate(upload, { signal }), { signal, path: zip.path }),
    ));
  }

  signal?.throwIfAborted();
  return { release, notices, progress };
}

/**
 * Makes the selection the project's payload, or what `adapt` makes of it. It rejects with a PayloadError, or with the
 * signal's reason when cancelled. The project changes only in the phase "finishing", which is too late to cancel.
 */
export async function uploadSelection(
  options: UploadOptions & { projectId: string; adapt?(release: Release): Promise<Release> },
): Promise<PayloadResult> {
  const { projectId, client, onProgress, adapt } = options;
  const { release: uploaded, notices, progress } = await uploadRelease(options);
  onProgress?.({ ...progress, phase: "finishing" });
  const release = adapt ? await adapt(uploaded) : uploaded;
  const result = fromOutcome(await withRetries(() => client.payload.commit.mutate({ projectId, release })));
  return { ...result, notices: [...notices, ...result.notices] };
}
