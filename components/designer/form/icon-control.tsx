import { ImageUp } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button";
import { Failure } from "../../ui/failure";
import { FileButton } from "../../ui/file-button";
import { FileDrop } from "../../ui/file-drop";
import { ProductIcon } from "../../ui/product-icon";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import type { ControlProps } from "./control-props";
import { PICTURE_TYPES, useAssetUpload } from "./use-asset-upload";

export function IconControl({ value, onChange, ...shared }: ControlProps): ReactNode {
  const { projectId } = useDesigner();
  const upload = useAssetUpload("icon", onChange);
  return (
    <>
      <FileDrop className="flex items-center gap-3 rounded-lg" onFile={upload.mutate}>
        <ProductIcon projectId={projectId} icon={value} size={36} />
        <EditorsOnly>
          <FileButton
            {...shared}
            icon={ImageUp}
            busy={upload.isPending}
            accept={PICTURE_TYPES}
            onFiles={([file]) => file && upload.mutate(file)}
          >
            Choose image
          </FileButton>
          {value && (
            <Button variant="ghost" onClick={() => onChange("")}>
              Remove
            </Button>
          )}
        </EditorsOnly>
      </FileDrop>
      <Failure error={upload.error} />
    </>
  );
}
