import { clsx } from "clsx";
import { Check, CloudOff, Eye, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { withNext } from "../../account/next-path";
import { messageOf, statusOf } from "../../api";
import { Button } from "../../ui/button";
import { useDesigner } from "../state/designer-context";

function Refused({ what, error }: { what: string; error: unknown }): ReactNode {
  const { flush, save } = useDesigner();
  const isSignedOut = statusOf(error) === 401;
  function retry(): void {
    if (isSignedOut) location.assign(withNext("/sign-in", location.pathname));
    else if (save.status === "saved") location.reload();
    else flush().catch(() => undefined);
  }
  return (
    <>
      <span className="line-clamp-2 max-w-96 text-danger" title={messageOf(error)}>
        {what}: {messageOf(error)}
      </span>
      <Button size="small" onClick={retry}>
        {isSignedOut ? "Sign in" : "Try again"}
      </Button>
    </>
  );
}

export function SaveStatus(): ReactNode {
  const { save, liveEnd, canEdit } = useDesigner();
  const IdleIcon = canEdit ? Check : Eye;
  // A long message must give way, or it would push Build off the bar.
  const isBrief = save.status === "saving" || (save.status === "saved" && liveEnd === undefined);
  return (
    <div
      role="status"
      aria-label="Saving"
      className={clsx("ml-auto flex items-center gap-1.5 pr-1 text-[13px] leading-4 text-muted", isBrief && "shrink-0")}
    >
      {save.status === "saved" && liveEnd !== undefined && <Refused what="No longer live" error={liveEnd} />}
      {save.status === "saved" && liveEnd === undefined && (
        <>
          <IdleIcon aria-hidden className="size-4" /> {canEdit ? "Saved" : "View only"}
        </>
      )}
      {save.status === "saving" && (
        <>
          <LoaderCircle aria-hidden className="size-4 animate-spin" /> Saving
        </>
      )}
      {save.status === "retrying" && (
        <span className="flex items-center gap-1.5 text-caution">
          <CloudOff aria-hidden className="size-4 shrink-0" />
          <span className="line-clamp-2">No connection. Your edits are kept and will be saved.</span>
        </span>
      )}
      {save.status === "refused" && <Refused what="Not saved" error={save.error} />}
    </div>
  );
}
