import { clsx } from "clsx";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { api } from "../api";
import { FormDialog } from "../ui/form-dialog";
import { TextInput } from "../ui/labelled";

/** Over the server's limit, which then explains, and little enough to read into memory. */
const READ_AT_MOST = 129 * 1024;

async function toBase64(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, READ_AT_MOST).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

type Props = { workspaceId: string; onChange(): Promise<unknown>; onClose(): void };

export function KeyDialog({ workspaceId, onChange, onClose }: Props): ReactNode {
  async function save(field: (name: string) => string, element: HTMLFormElement): Promise<void> {
    const file = await toBase64(new FormData(element).get("file") as File);
    await api.signing.upload.mutate({ workspaceId, file, password: field("password") });
    await onChange();
    toast.success("Signing key saved");
  }
  return (
    <FormDialog title="Signing key" action="Save key" onSubmit={save} onClose={onClose}>
      <TextInput
        required
        label="Key file"
        help="A .pfx or .p12 file with a code signing certificate and its private key."
        name="file"
        type="file"
        accept=".pfx,.p12"
        className={clsx(
          "w-full min-w-0 text-muted",
          "file:mr-3 file:h-8 file:cursor-pointer file:rounded-md file:border file:px-3",
          "file:font-medium file:text-current",
        )}
      />
      <TextInput
        label="Its password"
        help="It opens the file once and is not kept. The key is stored encrypted, and nobody can download it."
        name="password"
        type="password"
        autoComplete="off"
      />
    </FormDialog>
  );
}
