import Link from "next/link";
import type { ReactNode } from "react";
import { TextInput } from "../ui/labelled";

const MIN_PASSWORD = 8;

export function FormTitle({ children }: { children: ReactNode }): ReactNode {
  return <h1 className="mb-2 text-2xl font-semibold tracking-tight wrap-anywhere">{children}</h1>;
}

export function TextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} className="font-medium text-accent-ink underline underline-offset-2">
      {children}
    </Link>
  );
}

export function NewPassword({ label }: { label: string }): ReactNode {
  return (
    <TextInput
      required
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={MIN_PASSWORD}
      placeholder={`At least ${MIN_PASSWORD} characters`}
    />
  );
}
