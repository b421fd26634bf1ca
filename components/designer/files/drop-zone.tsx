import { clsx } from "clsx";
import { FileArchive, FolderInput, FolderOpen, Sparkles } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { FileButton } from "../../ui/file-button";
import { readDrop, readPicked } from "../../upload";
import type { PayloadSource } from "./payload-source";

type Props = { onSource(source: PayloadSource): void };

/** Takes files dropped anywhere in the window, where a near miss would otherwise make the browser open them. */
export function useWindowDrop(onSource: Props["onSource"]): { isOver: boolean } {
  const [isOver, setIsOver] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setIsOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
    if (event.type === "drop") onSource(readDrop(event.dataTransfer));
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return { isOver };
}

export function PickButtons({ onSource, size }: Props & { size?: "small" }): ReactNode {
  const onFiles = (files: File[]): void => onSource(Promise.resolve(readPicked(files)));
  return (
    <>
      <FileButton
        pick="folder"
        icon={FolderOpen}
        size={size}
        variant={size ? "secondary" : "primary"}
        onFiles={onFiles}
      >
        Choose a folder
      </FileButton>
      <FileButton pick="files" icon={FileArchive} size={size} onFiles={onFiles}>
        Choose a zip or files
      </FileButton>
    </>
  );
}

export function DropZone({ onSource }: Props): ReactNode {
  const { isOver } = useWindowDrop(onSource);
  const actions = (
    <>
      <PickButtons onSource={onSource} />
      <Button variant="ghost" icon={Sparkles} onClick={() => onSource("sample")}>
        Try the sample
      </Button>
    </>
  );
  return (
    <div
      className={clsx(
        "grid min-h-96 place-items-center rounded-2xl border-2 border-dashed transition-colors",
        isOver ? "border-accent bg-accent-soft" : "border-line-strong bg-surface",
      )}
    >
      <EmptyState icon={FolderInput} title="Drop your program's folder or zip here" action={actions}>
        Setupsmith finds the main program and reads its name, version, publisher and icon.
      </EmptyState>
    </div>
  );
}
