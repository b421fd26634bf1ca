import { ShieldAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { TemplateView } from "@/server/routers";
import { api, queryClient, showFailure, trpc } from "../api";
import { Button } from "../ui/button";
import { FormDialog } from "../ui/form-dialog";
import { TextInput } from "../ui/labelled";

export function TakeDownButton({ template: { key, takenDown } }: { template: TemplateView }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  /** An empty reason puts it back. */
  async function setReason(reason: string): Promise<void> {
    await api.template.takeDown.mutate({ key, reason });
    await queryClient.invalidateQueries(trpc.template.get.queryFilter());
  }
  return (
    <>
      <Button icon={ShieldAlert} onClick={() => (takenDown ? setReason("").catch(showFailure) : setAsking(true))}>
        {takenDown ? "Put it back" : "Take down"}
      </Button>
      {isAsking && (
        <FormDialog
          title="Take this template down?"
          action="Take it down"
          onSubmit={(field) => setReason(field("reason"))}
          onClose={() => setAsking(false)}
        >
          <TextInput
            required
            label="Reason"
            name="reason"
            pattern=".*\S.*"
            help="Its workspace sees the reason. Nobody can use or export it until you put it back."
            maxLength={400}
          />
        </FormDialog>
      )}
    </>
  );
}
