import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Failure } from "../account/form-parts";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";

type Props = { title: string; action: string; run(): Promise<unknown>; onClose(): void; children: ReactNode };

/** Asks before what cannot be undone. It stays open to show a refusal. */
export function ConfirmDialog({ title, action, run, onClose, children }: Props): ReactNode {
  const { mutate, isPending, error } = useMutation({ networkMode: "always", mutationFn: run, onSuccess: onClose });
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" busy={isPending} onClick={() => mutate()}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer}>
      <div className="grid grid-cols-1 gap-4 wrap-anywhere">
        {children}
        <Failure error={error} />
      </div>
    </Dialog>
  );
}
