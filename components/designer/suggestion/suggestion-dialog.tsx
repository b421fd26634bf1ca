import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { diffSpecs, editsOf } from "@/spec/changes/diff";
import { effectsOf } from "@/spec/templates/effects";
import { answersFault, instantiate } from "@/spec/templates/questions";
import { EffectsList } from "../../templates/effects-list";
import { QuestionForm } from "../../templates/question-form";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { useDesigner } from "../state/designer-context";
import type { Offer } from "./find-offer";

export function SuggestionDialog({ offer, onClose }: { offer: Offer; onClose(): void }): ReactNode {
  const { spec, edit } = useDesigner();
  const { document } = offer;
  const [answers, setAnswers] = useState(offer.answers);
  const [hasTried, setTried] = useState(false);
  const fault = answersFault(document, answers);
  const design = { ...instantiate(document, answers, spec.product.appId), product: spec.product };

  function apply(): void {
    setTried(true);
    if (fault) return;
    edit(...editsOf(diffSpecs(spec, design)));
    toast(`The template “${document.name}” is applied. Undo takes it back.`);
    onClose();
  }

  const footer = (
    <>
      {hasTried && fault && (
        <p role="alert" className="mr-auto text-danger">
          {fault}
        </p>
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" onClick={apply}>
        Use this template
      </Button>
    </>
  );
  const [summary, ...paragraphs] = document.description.split("\n\n");
  return (
    <Dialog wide title={document.name} onClose={onClose} footer={footer}>
      <div className="grid gap-x-8 gap-y-5 md:grid-cols-2">
        <div className="grid content-start gap-4">
          <p>{summary} Your product's details and files stay as they are.</p>
          <QuestionForm document={document} answers={answers} onChange={setAnswers} />
          <div className="grid gap-2 border-t pt-4 text-[13px] text-muted">
            {paragraphs.map((paragraph) => (
              <p key={paragraph}>{paragraph}</p>
            ))}
          </div>
        </div>
        <div className="grid content-start gap-3">
          <p className="font-semibold">What it will do on your users' PCs</p>
          <EffectsList groups={effectsOf(design)} />
        </div>
      </div>
    </Dialog>
  );
}
