import { clsx } from "clsx";
import { type DragEvent, type ReactNode, useState } from "react";

type Props = { onFile(file: File): void; className?: string; children: ReactNode };

/** Takes a file that is dragged onto its content. Offer a button for the same beside it. */
export function FileDrop({ onFile, className, children }: Props): ReactNode {
  const [isOver, setIsOver] = useState(false);
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    setIsOver(event.type === "dragover");
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) onFile(file);
  }
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: A button does the same for the keyboard.
    <div
      className={clsx(className, isOver && "outline-2 outline-offset-2 outline-accent outline-dashed")}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      {children}
    </div>
  );
}
