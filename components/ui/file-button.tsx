import { type ComponentProps, type ReactNode, useRef } from "react";
import { Button } from "./button";

type Props = ComponentProps<typeof Button> & {
  pick?: "file" | "files" | "folder";
  accept?: string;
  onFiles(files: File[]): void;
};

export function FileButton({ pick = "file", accept, onFiles, ...button }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        hidden
        type="file"
        accept={accept}
        multiple={pick === "files"}
        {...(pick === "folder" && { webkitdirectory: "" })}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Or choosing the same file again would go unnoticed.
          target.value = "";
        }}
      />
    </>
  );
}
