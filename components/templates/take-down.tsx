import { useMutation } from "@tanstack/react-query";
import { ShieldAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TemplateView } from "@/server/routers";
import { queryClient, showFailure, trpc } from "../api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextInput } from "../ui/labelled";

export function TakeDownButton({ template: { key, takenDown } }: { template: TemplateView }): ReactNode {
  const [reason, setReason] = useState<string>();
  const { mutate, isPending } = useMutation(
    trpc.template.takeDown.mutationOptions({
      onError: showFailure,
      async onSuccess() {
        await queryClient.invalidateQueries(trpc.template.get.queryFilter());
        setReason(undefined);
      },
    }),
  );
  const confirm = (
    <Button
      variant="primary"
      disabled={!reason?.trim()}
      busy={isPending}
      onClick={() => mutate({ key, reason: reason ?? "" })}
    >
      Take it down
    </Button>
  );
  return (
    <>
      <Button icon={ShieldAlert} onClick={() => (takenDown ? mutate({ key, reason: "" }) : setReason(""))}>
        {takenDown ? "Put it back" : "Take down"}
      </Button>
      {reason !== undefined && (
        <Dialog title="Take this template down" onClose={() => setReason(undefined)} footer={confirm}>
          <TextInput
            label="Reason"
            help="Its workspace sees the reason. Nobody can use or export it until you put it back."
            maxLength={400}
            value={reason}
            onChange={(event) => setReason(event.target.value)}
          />
        </Dialog>
      )}
    </>
  );
}
