import { Folder, X } from "lucide-react";
import type { ReactNode } from "react";
import { exampleOf } from "@/spec/example-path";
import { isSwitchedOn } from "@/spec/wizard/standard-pages";
import { ProductIcon } from "../../ui/product-icon";
import { useDesigner } from "../state/designer-context";
import { Preview } from "./preview";

const BUTTON = "rounded-sm border border-neutral-300 bg-white px-3 py-0.5";

export function FolderPagePreview(): ReactNode {
  const { projectId, spec, context } = useDesigner();
  const { name, version, icon } = spec.product;
  const folder = exampleOf("{app}", context);
  if (!isSwitchedOn(spec, "folder")) {
    return (
      <Preview caption="In Setup">
        <p className="text-[13px] wrap-anywhere">Setup does not ask for a folder. It installs into {folder}.</p>
      </Preview>
    );
  }
  // Setup has no dark mode, so the sketch stays light.
  return (
    <Preview caption="In Setup">
      <div className="overflow-hidden rounded-md border border-neutral-300 bg-white text-[11px] text-neutral-900 shadow-md">
        <div className="flex items-center gap-1.5 bg-neutral-100 px-2 py-1.5">
          <ProductIcon projectId={projectId} icon={icon} size={14} />
          <span className="flex-1 truncate">
            Setup - {name} version {version}
          </span>
          <X aria-hidden className="size-3" />
        </div>
        <div className="grid grid-cols-1 gap-3 px-4 pt-3 pb-10">
          <div>
            <p className="font-semibold">Select Destination Location</p>
            <p className="truncate pl-3">Where should {name} be installed?</p>
          </div>
          <div className="flex items-center gap-2">
            <Folder aria-hidden className="size-5 shrink-0 fill-amber-300 text-amber-500" />
            <span className="min-w-0 flex-1 border border-neutral-400 px-1.5 py-0.5 wrap-anywhere">{folder}</span>
            <span className={BUTTON}>Browse...</span>
          </div>
        </div>
        <div className="flex justify-end gap-1.5 border-t border-neutral-200 px-3 py-2">
          <span className={BUTTON}>Next</span>
          <span className={BUTTON}>Cancel</span>
        </div>
      </div>
    </Preview>
  );
}
