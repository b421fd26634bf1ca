import { type UseMutationResult, useMutation } from "@tanstack/react-query";
import type { AssetSort } from "@/spec/assets";
import { uploadAsset } from "../../upload";
import { useDesigner } from "../state/designer-context";

export const PICTURE_TYPES = ".png,.jpg,.jpeg,.svg,.webp,.bmp,.ico";

/** `onReady` gets the asset's name once the project is known to hold it, so that no check misses it meanwhile. */
export function useAssetUpload(sort: AssetSort, onReady: (name: string) => void): UseMutationResult<void, Error, File> {
  const { projectId, reload } = useDesigner();
  return useMutation({
    async mutationFn(file: File) {
      const { name } = await uploadAsset({ projectId, sort, file });
      await reload();
      onReady(name);
    },
  });
}
