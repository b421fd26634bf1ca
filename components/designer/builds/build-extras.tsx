import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import type { WingetOptions } from "@/server/extras/winget";
import { trpc } from "../../api";
import { Button, buttonClass } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { CopyButton } from "../../ui/copy-button";
import { Failure } from "../../ui/failure";
import { TextInput } from "../../ui/labelled";
import { Pending } from "../../ui/pending";
import { useDesigner } from "../state/designer-context";

type ExtraProps = { title: string; about: string; href?: string; children?: ReactNode };

function Extra({ title, about, href, children }: ExtraProps): ReactNode {
  return (
    <li className="grid grid-cols-1 gap-3 p-4">
      <div className="flex items-center gap-3">
        <div className="min-w-0 flex-1">
          <h3 className="font-medium">{title}</h3>
          <p className="text-[13px] text-muted">{about}</p>
        </div>
        {href ? (
          <a href={href} download aria-label={`Save the ${title}`} className={buttonClass()}>
            <Download aria-hidden className="size-4" /> Save
          </a>
        ) : (
          <Button disabled icon={Download}>
            Save
          </Button>
        )}
      </div>
      {children}
    </li>
  );
}

const address = (buildId: string, name: string): string => `/api/builds/${buildId}/extras/${encodeURIComponent(name)}`;

type WingetProps = { buildId: string; installerUrl: string | null; packageIdentifier: string };

function Winget({ buildId, installerUrl, packageIdentifier }: WingetProps): ReactNode {
  const [options, setOptions] = useState<WingetOptions>({});
  const { data, error } = useQuery(
    trpc.build.extras.queryOptions({ buildId, ...options }, { placeholderData: keepPreviousData }),
  );
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value));
  const field = (name: keyof WingetOptions): ComponentProps<"input"> => ({
    onBlur: ({ target }) => setOptions({ ...options, [name]: target.value.trim() || undefined }),
    onKeyDown: ({ key, currentTarget }) => key === "Enter" && currentTarget.blur(),
  });
  return (
    <Extra
      title="winget manifest"
      about="Three YAML files, for the Windows Package Manager's repository."
      href={error ? undefined : `${address(buildId, "winget.zip")}?${query}`}
    >
      <TextInput label="Download address" placeholder={installerUrl ?? "https://"} {...field("installerUrl")} />
      <div className="grid grid-cols-2 gap-3">
        <TextInput label="Package identifier" placeholder={packageIdentifier} {...field("packageIdentifier")} />
        <TextInput label="Licence" placeholder="Such as MIT or Proprietary" {...field("license")} />
      </div>
      <Failure error={error} />
      {!error && !!data?.notices.length && (
        <Callout severity="notice">
          {data.notices.map((notice) => (
            <p key={notice}>{notice}</p>
          ))}
        </Callout>
      )}
    </Extra>
  );
}

export function BuildExtras({ buildId }: { buildId: string }): ReactNode {
  const { projectId } = useDesigner();
  const { data, error } = useQuery(trpc.build.extras.queryOptions({ buildId }));
  if (!data) return <Pending error={error} />;
  const addressOf = (kind: string): string =>
    address(buildId, data.files.find((file) => file.kind === kind)?.name ?? "");
  const command = `setupsmith build --remote --extras --project ${projectId} --server ${location.origin}`;
  return (
    <ul className="divide-y rounded-lg border">
      <Winget buildId={buildId} {...data} />
      <Extra
        title="CycloneDX list"
        about="Every file in the installer, with its SHA-256."
        href={addressOf("cyclonedx")}
      />
      <Extra title="SHA256SUMS file" about="To check the installer with sha256sum -c." href={addressOf("checksums")} />
      <li className="grid grid-cols-1 gap-1 p-4">
        <h3 className="font-medium">From a pipeline</h3>
        <p className="text-[13px] text-muted">With an API token from your account in SETUPSMITH_TOKEN:</p>
        <div className="flex items-center gap-2">
          <code className="min-w-0 flex-1 font-mono text-xs wrap-anywhere">{command}</code>
          <CopyButton text={command} what="the command" />
        </div>
      </li>
    </ul>
  );
}
