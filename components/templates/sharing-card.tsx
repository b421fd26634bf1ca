import { useMutation } from "@tanstack/react-query";
import { RefreshCw, Trash2 } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import type { TemplateView } from "@/server/routers";
import { api, queryClient, showFailure, trpc } from "../api";
import { Button, buttonClass, IconButton } from "../ui/button";
import { CopyField } from "../ui/copy-field";
import { FormDialog } from "../ui/form-dialog";
import { Labelled } from "../ui/labelled";
import { Select } from "../ui/select";
import { templatePath } from "./addresses";
import { AUDIENCES, type Audience } from "./audiences";

type Props = { template: TemplateView; own: NonNullable<TemplateView["own"]> };

export function SharingCard({ template, own: { id: templateId, linkToken, projectId } }: Props): ReactNode {
  const router = useRouter();
  const [isDeleting, setDeleting] = useState(false);
  const share = useMutation(
    trpc.template.setAudience.mutationOptions({
      onError: showFailure,
      // The link that this page was opened by may be the one that has just ended.
      onSuccess: () =>
        template.key === templateId
          ? queryClient.invalidateQueries(trpc.template.get.queryFilter())
          : router.replace(templatePath(templateId)),
    }),
  );
  async function remove(): Promise<void> {
    await api.template.delete.mutate({ templateId });
    router.push("/templates");
  }
  const link = linkToken && `${location.origin}${templatePath(linkToken)}`;
  return (
    <section aria-label="Sharing" className="card grid grid-cols-1 gap-3 p-5">
      <Labelled label="Who can use it">
        {(id) => (
          <Select
            id={id}
            value={template.audience}
            options={AUDIENCES}
            onChange={(audience) => share.mutate({ templateId, audience: audience as Audience })}
          />
        )}
      </Labelled>
      {link && (
        <CopyField label="Link" text={link} what="the link">
          <IconButton
            icon={RefreshCw}
            label="Revoke the link and make a new one"
            onClick={() => share.mutate({ templateId, audience: "link" })}
          />
        </CopyField>
      )}
      <div className="flex justify-between gap-2">
        {projectId && (
          <Link href={`/projects/${projectId}`} className={buttonClass({ size: "small" })}>
            Open its project
          </Link>
        )}
        <Button size="small" className="text-danger" icon={Trash2} onClick={() => setDeleting(true)}>
          Delete
        </Button>
      </div>
      {isDeleting && (
        <FormDialog
          danger
          leadsOn
          title="Delete this template?"
          action="Delete every version"
          onSubmit={remove}
          onClose={() => setDeleting(false)}
        >
          <p>This cannot be undone. Projects that were made from it stay as they are.</p>
        </FormDialog>
      )}
    </section>
  );
}
