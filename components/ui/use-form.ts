import { useMutation } from "@tanstack/react-query";
import type { SubmitEvent } from "react";

type Form = {
  /** POST keeps a password out of the address if the form is sent before its script has loaded. */
  props: { method: "post"; onSubmit(event: SubmitEvent<HTMLFormElement>): void };
  error: Error | null;
  isPending: boolean;
  isSuccess: boolean;
};

/** `field` reads the form's fields by name. */
export type Submit = (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>;

export function useForm(submit: Submit): Form {
  const { mutate, error, isPending, isSuccess } = useMutation({
    networkMode: "always",
    mutationFn(form: HTMLFormElement) {
      const data = new FormData(form);
      return submit((name) => String(data.get(name) ?? ""), form);
    },
  });
  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    mutate(event.currentTarget);
  }
  return { props: { method: "post", onSubmit }, error, isPending, isSuccess };
}
