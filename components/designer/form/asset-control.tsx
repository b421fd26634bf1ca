import { clsx } from "clsx";
import { FileText, ImageIcon, Pencil, Upload, X } from "lucide-react";
import Image from "next/image";
import { type ReactNode, useState } from "react";
import { assetTitle } from "@/spec/assets";
import { assetUrl } from "../../api";
import { Button, IconButton } from "../../ui/button";
import { Failure } from "../../ui/failure";
import { FileButton } from "../../ui/file-button";
import { FileDrop } from "../../ui/file-drop";
import { useDocumentText } from "../languages/use-document-text";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import type { ControlProps } from "./control-props";
import { DocumentDialog } from "./document-dialog";
import { PICTURE_TYPES, useAssetUpload } from "./use-asset-upload";

const SORTS = {
  image: { sort: "picture", icon: ImageIcon, types: PICTURE_TYPES, invitation: "Drop a PNG, JPEG or SVG here" },
  document: { sort: "document", icon: FileText, types: undefined, invitation: "Drop a text or RTF file here" },
} as const;

const CHECKERED = "bg-[repeating-conic-gradient(#e5e7eb_0_25%,#fff_0_50%)] bg-size-[10px_10px]";

function Opening({ asset }: { asset: string }): ReactNode {
  return <p className="truncate text-xs text-muted">{useDocumentText(asset)?.trimStart().slice(0, 120)}</p>;
}

export function AssetControl({
  accepts,
  value,
  onChange,
  ...shared
}: ControlProps & { accepts: "image" | "document" }): ReactNode {
  const { projectId, context, canEdit } = useDesigner();
  const { sort, icon: Icon, types, invitation } = SORTS[accepts];
  const upload = useAssetUpload(sort, onChange);
  const [isWriting, setIsWriting] = useState(false);
  const exists = context.assets.includes(value);
  return (
    <>
      <FileDrop
        className={clsx(
          "flex flex-wrap items-center gap-x-2.5 gap-y-2 rounded-lg border border-line-strong p-2",
          !value && "border-dashed",
        )}
        onFile={upload.mutate}
      >
        {exists && accepts === "image" ? (
          <Image
            unoptimized
            alt=""
            src={assetUrl(projectId, value)}
            width={36}
            height={36}
            className={clsx("size-9 rounded-md object-contain", CHECKERED)}
          />
        ) : (
          <Icon aria-hidden className="size-9 rounded-md bg-sunken p-2 text-muted" />
        )}
        <div className="min-w-0 flex-1 basis-40 text-[13px]">
          <p className={value ? "truncate font-medium" : "text-muted"}>
            {value ? assetTitle(value) : canEdit ? invitation : "None"}
          </p>
          {exists && accepts === "document" && <Opening asset={value} />}
        </div>
        <div className="flex items-center gap-1.5">
          <EditorsOnly>
            <FileButton
              {...shared}
              size="small"
              icon={Upload}
              busy={upload.isPending}
              accept={types}
              onFiles={([file]) => file && upload.mutate(file)}
            >
              {value ? "Replace" : "Choose"}
            </FileButton>
          </EditorsOnly>
          {accepts === "document" && (canEdit || exists) && (
            <Button size="small" icon={canEdit ? Pencil : FileText} onClick={() => setIsWriting(true)}>
              {exists ? "Open" : "Write"}
            </Button>
          )}
          {value && canEdit && (
            <IconButton icon={X} label={`Remove ${assetTitle(value)}`} onClick={() => onChange("")} />
          )}
        </div>
      </FileDrop>
      <Failure error={upload.error} />
      {isWriting && (
        <DocumentDialog asset={exists ? value : ""} onSave={onChange} onClose={() => setIsWriting(false)} />
      )}
    </>
  );
}
