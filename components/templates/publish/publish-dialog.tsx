import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useMemo, useState } from "react";
import type { Published } from "@/server/routers";
import { payloadTree } from "@/spec/files/payload-tree";
import { TEMPLATE_LIMITS, templateDetailsSchema } from "@/spec/templates/document";
import { assetsInUse, NAME_QUESTION, type Ticked } from "@/spec/templates/from-project";
import { askedField } from "@/spec/templates/questions";
import { withoutSecrets } from "@/spec/templates/secrets";
import { placeOf } from "@/spec/titles";
import { api, trpc } from "../../api";
import { useDesigner } from "../../designer/state/designer-context";
import { Callout } from "../../ui/callout";
import { Dialog } from "../../ui/dialog";
import { Failure } from "../../ui/failure";
import { FormDialog } from "../../ui/form-dialog";
import { Labelled, TextArea, TextInput } from "../../ui/labelled";
import { Select } from "../../ui/select";
import { templatePath } from "../addresses";
import { AUDIENCES, type Audience } from "../audiences";
import { FileTicks } from "./file-ticks";
import { QuestionEditor } from "./question-editor";

const TITLE = "Publish as a template";

function Part({ title, help, children }: { title: string; help: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-2">
      <div>
        <h3 className="font-medium">{title}</h3>
        <p className="text-[13px] text-muted">{help}</p>
      </div>
      {children}
    </section>
  );
}

function LeftOut(): ReactNode {
  const { spec, context } = useDesigner();
  const { emptied, trimmed } = useMemo(() => withoutSecrets(spec), [spec]);
  const places = new Set([...emptied, ...trimmed].map((field) => placeOf(field, context)));
  return (
    <Callout severity="notice">
      The product's name and App ID stay behind.{" "}
      {places.size > 0
        ? `So do the secrets in: ${[...places].join("; ")}.`
        : "No password or key was found in the design."}{" "}
      Everything else can be read by whoever sees the template.
    </Callout>
  );
}

function PublishForm({ earlier, onClose }: { earlier: Published | null; onClose(): void }): ReactNode {
  const { projectId, spec, context, flush } = useDesigner();
  const router = useRouter();
  const assets = useMemo(() => assetsInUse(spec, context.assets), [spec, context.assets]);
  const [isNew, setNew] = useState(!earlier);
  const [audience, setAudience] = useState<Audience>(earlier?.audience ?? "workspace");
  const [questions, setQuestions] = useState(
    () => earlier?.details.questions.filter(({ field }) => askedField(spec, field)) ?? [NAME_QUESTION],
  );
  const [ticked, setTicked] = useState<Ticked>(() => ({
    assets: assets.filter((name) => earlier?.assets.includes(name)),
    files: earlier?.files.filter((path) => payloadTree(context.payload).find(path)?.path === path) ?? [],
  }));
  async function publish(field: (name: string) => string): Promise<void> {
    const tags = field("tags").split(",");
    const { data: details, error } = templateDetailsSchema.safeParse({
      name: field("name"),
      description: field("description"),
      tags: tags.filter((tag) => tag.trim()),
      questions,
    });
    if (error) throw new Error(error.issues[0]?.message);
    await flush();
    const { id } = await api.template.publish.mutate({
      projectId,
      templateId: isNew ? undefined : earlier?.id,
      details,
      audience,
      notes: field("notes"),
      assets: [...ticked.assets],
      files: [...ticked.files],
    });
    router.push(templatePath(id));
  }
  const targets = [
    { value: "version", label: `Version ${(earlier?.latest ?? 0) + 1} of ${earlier?.details.name}` },
    { value: "new", label: "A new template" },
  ];
  return (
    <FormDialog wide leadsOn title={TITLE} action="Publish" onSubmit={publish} onClose={onClose}>
      <div className="grid grid-cols-2 items-start gap-6">
        <div className="grid grid-cols-1 gap-4">
          {earlier && (
            <Labelled label="Publish as">
              {(id) => (
                <Select
                  id={id}
                  value={isNew ? "new" : "version"}
                  options={targets}
                  onChange={(value) => setNew(value === "new")}
                />
              )}
            </Labelled>
          )}
          {!isNew && <TextInput label="What changed" name="notes" maxLength={400} />}
          <TextInput
            required
            label="Name"
            name="name"
            maxLength={TEMPLATE_LIMITS.name}
            defaultValue={earlier?.details.name}
            placeholder="Such as Company desktop app"
          />
          <TextArea
            label="Description"
            name="description"
            help="The gallery shows its first paragraph."
            maxLength={TEMPLATE_LIMITS.description}
            defaultValue={earlier?.details.description}
          />
          <TextInput
            label="Tags"
            name="tags"
            placeholder="With commas between them"
            defaultValue={earlier?.details.tags.join(", ")}
          />
          <Labelled label="Who can use it">
            {(id) => (
              <Select
                id={id}
                value={audience}
                options={AUDIENCES}
                onChange={(value) => setAudience(value as Audience)}
              />
            )}
          </Labelled>
        </div>
        <div className="grid grid-cols-1 gap-5">
          <Part title="Questions" help="Asked of whoever uses it. To fill many places at once, ask for a variable.">
            <QuestionEditor context={{ ...context, spec }} questions={questions} onChange={setQuestions} />
          </Part>
          <Part title="Files" help="Only those that you tick go with it.">
            <FileTicks payload={context.payload} assets={assets} ticked={ticked} onChange={setTicked} />
          </Part>
          <LeftOut />
        </div>
      </div>
    </FormDialog>
  );
}

export function PublishDialog({ onClose }: { onClose(): void }): ReactNode {
  const { projectId } = useDesigner();
  const { data, error } = useQuery(trpc.template.lastPublished.queryOptions({ projectId }, { gcTime: 0 }));
  if (data !== undefined) return <PublishForm earlier={data} onClose={onClose} />;
  return (
    error && (
      <Dialog title={TITLE} onClose={onClose}>
        <Failure error={error} />
      </Dialog>
    )
  );
}
