import { useMutation } from "@tanstack/react-query";
import { ImageUp } from "lucide-react";
import type { ReactNode } from "react";
import { messageOf } from "../../api";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { FileButton } from "../../ui/file-button";
import { ProductIcon } from "../../ui/product-icon";
import { uploadAsset } from "../../upload";
import { useDesigner } from "../state/designer-context";
import type { ControlProps } from "./control-props";

export function IconControl({ value, onChange, ...shared }: ControlProps): ReactNode {
  const { projectId, reload } = useDesigner();
  const upload = useMutation({
    async mutationFn(file: File) {
      const { name } = await uploadAsset({ projectId, sort: "icon", file });
      await reload();
      onChange(name);
    },
  });
  return (
    <>
      <div className="flex items-center gap-3">
        <ProductIcon projectId={projectId} icon={value} size={36} />
        <FileButton
          {...shared}
          icon={ImageUp}
          busy={upload.isPending}
          accept=".png,.jpg,.jpeg,.svg,.webp,.bmp,.ico"
          onFiles={([file]) => file && upload.mutate(file)}
        >
          Choose image
        </FileButton>
        {value && (
          <Button variant="ghost" onClick={() => onChange("")}>
            Remove
          </Button>
        )}
      </div>
      {upload.error && <Callout severity="error">{messageOf(upload.error)}</Callout>}
    </>
  );
}
