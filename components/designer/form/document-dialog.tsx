import { type ReactNode, useState } from "react";
import { assetTitle } from "@/spec/assets";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { Dialog } from "../../ui/dialog";
import { Failure } from "../../ui/failure";
import { useDocumentText } from "../languages/use-document-text";
import { useDesigner } from "../state/designer-context";
import { useLeaveWarning } from "../state/use-leave-warning";
import { storable } from "./control-props";
import { useAssetUpload } from "./use-asset-upload";

type Props = { asset: string; onSave(asset: string): void; onClose(): void };

/** Shows a document's text, and saves a changed or new one as another asset. */
export function DocumentDialog({ asset, onSave, onClose }: Props): ReactNode {
  const { canEdit } = useDesigner();
  const stored = useDocumentText(asset);
  const [draft, setDraft] = useState<string>();
  const [triedToClose, setTriedToClose] = useState(false);
  const upload = useAssetUpload("document", (name) => {
    onSave(name);
    onClose();
  });
  const isChanged = draft !== undefined && draft !== (stored ?? "");
  const isLoading = asset !== "" && stored === undefined;
  const fileName = asset ? assetTitle(asset) : "Text.txt";
  useLeaveWarning(isChanged);

  const footer = (
    <>
      <p role="status" className="flex-1 text-caution">
        {triedToClose && isChanged && "Save your changes, or discard them."}
      </p>
      <Button onClick={onClose}>{isChanged ? "Discard" : "Cancel"}</Button>
      <Button
        variant="primary"
        disabled={!isChanged}
        busy={upload.isPending}
        onClick={() => upload.mutate(new File([draft ?? ""], fileName))}
      >
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={asset ? fileName : "New document"}
      footer={canEdit && footer}
      onClose={isChanged ? () => setTriedToClose(true) : onClose}
    >
      <div className="grid gap-3">
        {asset.endsWith(".rtf") && (
          <Callout severity={isChanged ? "warning" : "notice"}>
            Setup shows this document with its formatting. Saving changes here turns it into plain text.
          </Callout>
        )}
        <Failure error={upload.error} />
        <textarea
          aria-label="Text of the document"
          dir="auto"
          className="control h-[48vh]! resize-none"
          placeholder={isLoading ? "Loading…" : "Write or paste the text."}
          readOnly={isLoading || !canEdit}
          value={draft ?? stored ?? ""}
          onChange={(event) => setDraft(storable(event.target.value))}
        />
      </div>
    </Dialog>
  );
}
