import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import type { TemplateView } from "@/server/routers";
import { type Answer, askedField } from "@/spec/templates/questions";
import { api } from "../api";
import { FormDialog } from "../ui/form-dialog";
import { Disclosure } from "./disclosure";
import { QuestionForm } from "./question-form";
import { useWorkspaceChoice } from "./use-workspace-choice";

export function UseTemplateDialog({ template, onClose }: { template: TemplateView; onClose(): void }): ReactNode {
  const { key, version, document, files } = template;
  const router = useRouter();
  const { workspaceId, field } = useWorkspaceChoice();
  const [answers, setAnswers] = useState<Answer[]>(() =>
    document.questions.map((question) => askedField(document.spec, question.field)?.proposed ?? ""),
  );
  const hasProgram = files.some(({ path }) => path === document.spec.product.mainProgram);
  async function create(): Promise<void> {
    const { id } = await api.template.use.mutate({ key, version, answers, workspaceId });
    router.push(`/projects/${id}/${hasProgram ? "product" : "files"}`);
  }
  return (
    <FormDialog
      wide
      leadsOn
      title={`New project from ${document.name}`}
      action="Create project"
      onSubmit={create}
      onClose={onClose}
    >
      <div className="grid grid-cols-1 gap-6 md:grid-cols-2">
        <div className="grid content-start gap-4">
          <QuestionForm document={document} answers={answers} onChange={setAnswers} />
          {field}
          <p className="text-[13px] text-muted">
            The project is yours to change, and gets an App ID of its own.
            {!hasProgram && " Next, you drop your program's folder."}
          </p>
        </div>
        <Disclosure template={template} />
      </div>
    </FormDialog>
  );
}
