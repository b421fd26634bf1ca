import { type ReactNode, useId } from "react";
import { Button } from "./button";
import { Dialog } from "./dialog";
import { Failure } from "./failure";
import { type Submit, useForm } from "./use-form";

type Props = {
  title: string;
  /** The caption of the button that submits. */
  action: string;
  onSubmit: Submit;
  onClose(): void;
  wide?: boolean;
  /** For what cannot be undone. */
  danger?: boolean;
  /** Success leads to another page or dialog, so this one stays busy instead of closing. */
  leadsOn?: boolean;
  children: ReactNode;
};

/** Asks for details or for a yes. It stays open to show a refusal. */
export function FormDialog({ title, action, onSubmit, onClose, wide, danger, leadsOn, children }: Props): ReactNode {
  const formId = useId();
  const form = useForm(async (field, element) => {
    await onSubmit(field, element);
    if (!leadsOn) onClose();
  });
  const footer = (
    <>
      <div className="w-full empty:hidden">
        <Failure error={form.error} />
      </div>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        type="submit"
        form={formId}
        variant={danger ? "danger" : "primary"}
        busy={form.isPending || form.isSuccess}
      >
        {action}
      </Button>
    </>
  );
  return (
    <Dialog insistent title={title} wide={wide} footer={footer} onClose={onClose}>
      <form {...form.props} id={formId} className="grid grid-cols-1 gap-4 [&>p]:wrap-anywhere">
        {children}
      </form>
    </Dialog>
  );
}
