import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, type SubmitEvent, useId, useState } from "react";
import type { TemplateView } from "@/server/routers";
import { type Answer, askedField } from "@/spec/templates/questions";
import { messageOf, trpc } from "../api";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Dialog } from "../ui/dialog";
import { Disclosure } from "./disclosure";
import { QuestionForm } from "./question-form";
import { useWorkspaceChoice } from "./use-workspace-choice";

export function UseTemplateDialog({ template, onClose }: { template: TemplateView; onClose(): void }): ReactNode {
  const { key, version, document, files } = template;
  const [router, formId] = [useRouter(), useId()];
  const { workspaceId, field } = useWorkspaceChoice();
  const [answers, setAnswers] = useState<Answer[]>(() =>
    document.questions.map((question) => askedField(document.spec, question.field)?.proposed ?? ""),
  );
  const hasProgram = files.some(({ path }) => path === document.spec.product.mainProgram);
  const create = useMutation(
    trpc.template.use.mutationOptions({
      networkMode: "always",
      onSuccess: ({ id }) => router.push(`/projects/${id}/${hasProgram ? "product" : "files"}`),
    }),
  );
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    create.mutate({ key, version, answers, workspaceId });
  }
  const footer = (
    <>
      <div className="min-w-0 flex-1">
        {create.error && <Callout severity="error">{messageOf(create.error)}</Callout>}
      </div>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" form={formId} variant="primary" busy={create.isPending || create.isSuccess}>
        Create project
      </Button>
    </>
  );
  return (
    <Dialog wide title={`New project from ${document.name}`} onClose={onClose} footer={footer}>
      <div className="grid gap-6 md:grid-cols-2">
        <form id={formId} onSubmit={submit} className="grid content-start gap-4">
          <QuestionForm document={document} answers={answers} onChange={setAnswers} />
          {field}
          <p className="text-[13px] text-muted">
            The project is yours to change, and gets an App ID of its own.
            {!hasProgram && " Next, you drop your program's folder."}
          </p>
        </form>
        <Disclosure template={template} />
      </div>
    </Dialog>
  );
}
