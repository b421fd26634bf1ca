"use client";

import type { ReactNode } from "react";
import type { SilentSwitch } from "@/spec/sharing/silent-switches";
import { CopyButton } from "../ui/copy-button";

/** A name with any character that cmd.exe minds is quoted. */
function commandFor(fileName: string): string {
  const program = /^[\p{L}\p{N}._-]+$/u.test(fileName) ? fileName : `"${fileName}"`;
  return `${program} /VERYSILENT /SUPPRESSMSGBOXES /NORESTART`;
}

export function CopyableCode({ text, what }: { text: string; what: string }): ReactNode {
  return (
    <div className="flex items-center gap-2 rounded-lg bg-sunken py-1.5 pr-1.5 pl-3">
      <code className="min-w-0 flex-1 font-mono text-xs wrap-anywhere">{text}</code>
      <CopyButton text={text} what={what} />
    </div>
  );
}

export function SilentInstall({ fileName, switches }: { fileName: string; switches: SilentSwitch[] }): ReactNode {
  return (
    <>
      <CopyableCode text={commandFor(fileName)} what="the command" />
      <dl className="divide-y text-[13px] wrap-anywhere">
        {switches.map(({ usage, help, values }) => (
          <div key={usage} className="grid grid-cols-1 gap-x-4 py-2 last:pb-0 sm:grid-cols-[11rem_minmax(0,1fr)]">
            <dt className="font-mono text-xs leading-5">{usage}</dt>
            <dd className="text-muted">
              {help}
              {values?.map(({ name, label }) => (
                <p key={name} className="mt-0.5">
                  <code className="mr-1 font-mono text-xs text-ink">{name}</code> {label}
                </p>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
