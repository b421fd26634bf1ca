import { Check, CloudOff, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { messageOf, statusOf } from "../../api";
import { Button } from "../../ui/button";
import { useDesigner } from "../state/designer-context";

function Refused({ error }: { error: unknown }): ReactNode {
  const { flush } = useDesigner();
  const isSignedOut = statusOf(error) === 401;
  return (
    <>
      <span className="max-w-96 truncate text-danger" title={messageOf(error)}>
        Not saved: {messageOf(error)}
      </span>
      <Button size="small" onClick={() => (isSignedOut ? location.assign("/sign-in") : flush().catch(() => undefined))}>
        {isSignedOut ? "Sign in" : "Try again"}
      </Button>
    </>
  );
}

export function SaveStatus(): ReactNode {
  const { save } = useDesigner();
  return (
    <div
      role="status"
      aria-label="Saving"
      className="ml-auto flex shrink-0 items-center gap-1.5 pr-1 text-[13px] text-muted"
    >
      {save.status === "saved" && (
        <>
          <Check aria-hidden className="size-4" /> Saved
        </>
      )}
      {save.status === "saving" && (
        <>
          <LoaderCircle aria-hidden className="size-4 animate-spin" /> Saving
        </>
      )}
      {save.status === "retrying" && (
        <span className="flex items-center gap-1.5 text-caution">
          <CloudOff aria-hidden className="size-4" /> No connection. Your edits are kept and will be saved.
        </span>
      )}
      {save.status === "refused" && <Refused error={save.error} />}
    </div>
  );
}
