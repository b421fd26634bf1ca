import type { ComponentProps, ReactNode } from "react";
import { EmptyState } from "../../ui/empty-state";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { AfterTyping } from "./after-typing";

type Props = {
  title: string;
  intro: string;
  /** How to edit here, where that is not plain to see. */
  hint?: string;
  /** Small buttons: those for everyone, and those that change the project. */
  actions?: ReactNode;
  editActions?: ReactNode;
  aside?: ReactNode;
  /** For tools, which fill the view and scroll themselves. */
  fullWidth?: boolean;
  children: ReactNode;
};

/** The layout of every view: a heading over its content, and an optional panel on the right. */
export function Page({ title, intro, hint, actions, editActions, aside, fullWidth, children }: Props): ReactNode {
  const { canEdit } = useDesigner();
  const about = canEdit && hint ? `${intro} ${hint}` : intro;
  return (
    <>
      <div className="flex min-w-0 flex-1 flex-col">
        <header className="flex h-12 shrink-0 items-center gap-3 border-b bg-surface pr-3 pl-5">
          <h1 className="shrink-0 text-base font-semibold tracking-tight">{title}</h1>
          <p title={about} className="line-clamp-2 min-w-0 flex-1 text-[13px] leading-4 text-muted">
            {about}
          </p>
          <div className="flex shrink-0 items-center gap-2 empty:hidden">
            {actions}
            <EditorsOnly>{editActions}</EditorsOnly>
          </div>
        </header>
        {fullWidth ? (
          <div className="flex min-h-0 flex-1 flex-col">
            <AfterTyping>{children}</AfterTyping>
          </div>
        ) : (
          <div className="relative min-h-0 flex-1 overflow-y-auto">
            <div className="mx-auto flex min-h-full max-w-5xl flex-col gap-5 p-5">{children}</div>
          </div>
        )}
      </div>
      {aside}
    </>
  );
}

/** What a view shows while it has no entries. `action` adds the first. */
export function EmptyCard({ action, ...props }: ComponentProps<typeof EmptyState>): ReactNode {
  return (
    <div className="card">
      <EmptyState {...props} action={useDesigner().canEdit && action} />
    </div>
  );
}
