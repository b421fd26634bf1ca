export type SelectedFile = { path: string; file: File };

/** What the author dropped or picked, with paths as the browser gave them. */
export type Selection = { files: SelectedFile[]; folders: string[] };

export type UploadProgress = {
  phase: "reading" | "uploading" | "unpacking" | "finishing";
  /** Counts the current phase. While uploading it starts at `skippedBytes`. */
  doneBytes: number;
  totalBytes: number;
  doneFiles: number;
  totalFiles: number;
  /** Content that need not be sent, because the workspace has it or it occurs twice. */
  skippedBytes: number;
};
