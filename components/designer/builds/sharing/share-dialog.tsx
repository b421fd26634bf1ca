import { useQuery } from "@tanstack/react-query";
import { Globe, Rocket, Share2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { BuildView } from "@/server/routers";
import type { LatestView } from "@/server/services/downloads/releases";
import { api, trpc } from "../../../api";
import { Button } from "../../../ui/button";
import { Dialog } from "../../../ui/dialog";
import { TextArea } from "../../../ui/labelled";
import { Pending } from "../../../ui/pending";
import { useDesigner } from "../../state/designer-context";
import { LatestLink } from "./latest";
import { LinkRow } from "./link-row";
import { useSharingChange } from "./use-sharing-change";

function Part({
  title,
  intro,
  actions,
  children,
}: {
  title: string;
  intro: string;
  actions: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { canEdit } = useDesigner();
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-3 border-t pt-4">
      <div className="flex items-center gap-2">
        <div className="min-w-0 flex-1">
          <h3 className="font-medium">{title}</h3>
          <p className="text-[13px] wrap-anywhere text-muted">{intro}</p>
        </div>
        {canEdit && actions}
      </div>
      {children}
    </section>
  );
}

type ReleaseProps = { build: BuildView; latest: LatestView; saveNotes(): Promise<void> };

function ReleasePart({ build, latest, saveNotes }: ReleaseProps): ReactNode {
  const { builds } = useDesigner();
  const { mutate, isPending } = useSharingChange();
  const isLatest = latest.builds.some(({ id }) => id === build.id);
  const subject = `the latest release${build.configuration && ` of ${build.configuration}`}`;
  const setReleased = (released: boolean): void =>
    mutate(async () => {
      await saveNotes();
      builds.update(await api.download.setReleased.mutate({ buildId: build.id, released }));
    });
  const actions = (
    <>
      {build.isReleased && (
        <Button disabled={isPending} onClick={() => setReleased(false)}>
          Withdraw
        </Button>
      )}
      {!isLatest && (
        <Button icon={Rocket} disabled={isPending} onClick={() => setReleased(true)}>
          Release as latest
        </Button>
      )}
    </>
  );
  const intro = isLatest
    ? `This build is ${subject}.`
    : `Make this build ${subject}, which the project's stable link and update feed hand out.`;
  return (
    <Part title="Release" intro={intro} actions={actions}>
      {isLatest && <LatestLink latest={latest} />}
    </Part>
  );
}

function ShareDialog({ build, onClose }: { build: BuildView; onClose(): void }): ReactNode {
  const { projectId, canEdit } = useDesigner();
  const buildId = build.id;
  const sharing = useQuery(trpc.download.ofBuild.queryOptions({ buildId }));
  const latest = useQuery(trpc.download.latest.queryOptions({ projectId }));
  const [saving, creating] = [useSharingChange(), useSharingChange()];
  const [typed, setTyped] = useState<string>();
  const isUnsaved = typed !== undefined && typed !== sharing.data?.notes;

  async function saveNotes(): Promise<void> {
    if (isUnsaved) await api.download.setNotes.mutate({ buildId, notes: typed });
  }
  const close = (): void => (isUnsaved ? saving.mutate(saveNotes, { onSuccess: onClose }) : onClose());
  const createPage = (): void =>
    creating.mutate(async () => {
      await saveNotes();
      await api.download.createLink.mutate({ buildId });
    });

  return (
    <Dialog wide title={`Share build ${build.number}`} onClose={close}>
      {sharing.data && latest.data ? (
        <div className="grid grid-cols-1 gap-4">
          <div className="grid gap-2">
            <TextArea
              label="Release notes"
              maxLength={20_000}
              rows={3}
              readOnly={!canEdit}
              value={typed ?? sharing.data.notes}
              onChange={(event) => setTyped(event.target.value)}
            />
            <div className="flex items-center justify-between text-[13px]">
              <p className="text-muted">Plain text, shown on this build's public pages and in the update feed.</p>
              {canEdit && (
                <Button
                  size="small"
                  busy={saving.isPending}
                  disabled={!isUnsaved}
                  onClick={() => saving.mutate(saveNotes)}
                >
                  Save notes
                </Button>
              )}
            </div>
          </div>
          <Part
            title="Public pages"
            intro="Anyone with the address can download this very build, without an account."
            actions={
              <Button variant="primary" icon={Globe} busy={creating.isPending} onClick={createPage}>
                Create public page
              </Button>
            }
          >
            {sharing.data.links.map((link) => (
              <LinkRow key={link.id} link={link} label="Public page" />
            ))}
          </Part>
          <ReleasePart build={build} latest={latest.data} saveNotes={saveNotes} />
        </div>
      ) : (
        <Pending error={sharing.error ?? latest.error} />
      )}
    </Dialog>
  );
}

export function ShareButton({ build }: { build: BuildView }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Share2} onClick={() => setOpen(true)}>
        Share
      </Button>
      {isOpen && <ShareDialog build={build} onClose={() => setOpen(false)} />}
    </>
  );
}
