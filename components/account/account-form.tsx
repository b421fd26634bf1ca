"use client";

import { useMutation } from "@tanstack/react-query";
import Link from "next/link";
import { type ComponentProps, type ReactNode, type SubmitEvent, useId } from "react";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { authClient } from "./auth-client";

const MIN_PASSWORD = 8;

const MODES = {
  "sign-up": {
    title: "Create your account",
    submit: "Create account",
    other: { question: "Already have an account?", label: "Sign in", href: "/sign-in" },
  },
  "sign-in": {
    title: "Welcome back",
    submit: "Sign in",
    other: { question: "New to Setupsmith?", label: "Create an account", href: "/sign-up" },
  },
};

type Mode = keyof typeof MODES;

async function submit(mode: Mode, form: FormData): Promise<void> {
  const credentials = { email: String(form.get("email")), password: String(form.get("password")) };
  const request =
    mode === "sign-up"
      ? authClient.signUp.email({ ...credentials, name: String(form.get("name")).trim() })
      : authClient.signIn.email(credentials);
  const { error } = await request.catch(() => ({ error: { message: "The server cannot be reached. Try again." } }));
  if (error) throw new Error(error.message || "The server could not do that just now. Try again.");
  location.assign("/projects");
}

function Input({ label, ...input }: ComponentProps<"input"> & { label: string }): ReactNode {
  const id = useId();
  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <input id={id} required className="control" {...input} />
    </div>
  );
}

export function AccountForm({ mode }: { mode: Mode }): ReactNode {
  const { title, submit: submitLabel, other } = MODES[mode];
  const attempt = useMutation({ mutationFn: (form: FormData) => submit(mode, form), networkMode: "always" });
  const isNew = mode === "sign-up";

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    attempt.mutate(new FormData(event.currentTarget));
  }

  return (
    // POST keeps the password out of the address if the form is sent before its script has loaded.
    <form method="post" onSubmit={onSubmit} className="grid gap-4">
      <h1 className="mb-2 text-2xl font-semibold tracking-tight">{title}</h1>
      {isNew && <Input label="Name" name="name" autoComplete="name" maxLength={100} />}
      <Input label="Email" name="email" type="email" autoComplete="email" />
      <Input
        label="Password"
        name="password"
        type="password"
        autoComplete={isNew ? "new-password" : "current-password"}
        {...(isNew && { minLength: MIN_PASSWORD, placeholder: `At least ${MIN_PASSWORD} characters` })}
      />
      {attempt.error && <Callout severity="error">{attempt.error.message}</Callout>}
      <Button type="submit" variant="primary" busy={attempt.isPending || attempt.isSuccess} className="mt-2">
        {submitLabel}
      </Button>
      <p className="text-center text-muted">
        {other.question}{" "}
        <Link href={other.href} className="font-medium text-accent-ink underline underline-offset-2">
          {other.label}
        </Link>
      </p>
    </form>
  );
}
