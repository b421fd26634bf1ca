import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import { toast } from "sonner";
import type { PayloadListing } from "@/spec/payload";
import { api, showFailure } from "../../api";
import { SearchPicker } from "../../ui/search-picker";
import type { Option } from "../../ui/select";
import { useDesigner } from "../state/designer-context";
import type { ControlProps } from "./control-props";

type Accepts = "program" | "any";

const NOTHING_CHOSEN = { program: "None", any: "All files" };

function optionsOf({ files, emptyFolders }: PayloadListing, accepts: Accepts, none: string): Option[] {
  const paths = files.map(({ path }) => path);
  const isProgram = (path: string): boolean => /\.(exe|bat|cmd)$/i.test(path);
  const folders = new Set(emptyFolders);
  for (const path of [...paths, ...emptyFolders]) {
    for (const slash of path.matchAll(/\//g)) folders.add(path.slice(0, slash.index));
  }
  const groups =
    accepts === "program" ? [paths.filter(isProgram), paths.filter((path) => !isProgram(path))] : [[...folders], paths];
  const options = groups.flatMap((group) =>
    group.toSorted().map((path) => ({ value: path, label: path, help: folders.has(path) ? "folder" : undefined })),
  );
  return [{ value: "", label: none }, ...options];
}

export function PayloadPathControl({
  value,
  onChange,
  accepts,
  fallback,
  ...shared
}: ControlProps & { accepts: Accepts; fallback?: string }): ReactNode {
  const { projectId, context, edit, reload } = useDesigner();
  const none = fallback || NOTHING_CHOSEN[accepts];
  const getOptions = useCallback(() => optionsOf(context.payload, accepts, none), [context.payload, accepts, none]);

  async function adoptDetails(path: string): Promise<void> {
    try {
      const details = await api.payload.describeProgram.mutate({ projectId, path });
      await reload();
      const values = Object.fromEntries(Object.entries(details).filter(([, detail]) => detail));
      edit({ type: "set", section: "product", values });
    } catch (error) {
      showFailure(error);
    }
  }

  function pick(path: string): void {
    onChange(path);
    if (accepts !== "program" || path === value || !/\.exe$/i.test(path)) return;
    toast("Take the name, version and icon from this program too?", {
      duration: 10_000,
      action: { label: "Take them", onClick: () => adoptDetails(path) },
    });
  }

  return (
    <SearchPicker label="Your files" getOptions={getOptions} onPick={pick}>
      <button {...shared} type="button" className="control flex items-center justify-between gap-2">
        <span className={clsx("truncate", value && "font-mono text-[13px]")}>{value || none}</span>
        <ChevronDown aria-hidden className="size-4 shrink-0 text-muted" />
      </button>
    </SearchPicker>
  );
}
