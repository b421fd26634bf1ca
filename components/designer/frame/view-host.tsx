import { TriangleAlert } from "lucide-react";
import { Component, type ComponentType, createElement, type ReactNode, useEffect, useState } from "react";
import { messageOf } from "../../api";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { useDesigner } from "../state/designer-context";
import type { ViewName } from "../state/places";
import { VIEW_NAMES, VIEWS } from "./views";

const PRELOAD_AFTER_MS = 2000;

const loaded = new Map<ViewName, ComponentType>();

async function loadView(view: ViewName): Promise<void> {
  loaded.set(view, await VIEWS[view].load());
}

/** Fetches the addressed view beside the project, and the others later, so that they open without a connection too. */
export function usePreloadedViews(isProjectOpen: boolean): void {
  useEffect(() => {
    const views = VIEW_NAMES.filter((view) => isProjectOpen || location.pathname.endsWith(`/${view}`));
    async function preload(): Promise<void> {
      // One that fails is tried again when it is opened.
      for (const view of views) await loadView(view).catch(() => undefined);
    }
    const timer = setTimeout(preload, isProjectOpen ? PRELOAD_AFTER_MS : 0);
    return () => clearTimeout(timer);
  }, [isProjectOpen]);
}

function LazyView({ view }: { view: ViewName }): ReactNode {
  const [outcome, setOutcome] = useState<{ error?: unknown }>();
  const content = loaded.get(view);
  useEffect(() => {
    if (content) return;
    loadView(view).then(
      () => setOutcome({}),
      (error: unknown) => setOutcome({ error }),
    );
  }, [view, content]);
  if (outcome?.error) throw outcome.error;
  return content && createElement(content);
}

type BoundaryProps = { label: string; spec: unknown; children: ReactNode };
type BoundaryState = { failure?: { error: unknown } };

/** The spec lives above it, so unsaved edits and undo outlive a view that fails. */
export class ViewBoundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  override componentDidUpdate(props: BoundaryProps, state: BoundaryState): void {
    // An undo may have taken away the cause.
    if (state.failure && props.spec !== this.props.spec) this.setState({ failure: undefined });
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    const retry = <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>;
    return (
      <div role="alert" className="m-auto">
        <EmptyState icon={TriangleAlert} title={`${this.props.label} cannot be shown`} action={retry}>
          Your edits are kept, and you can undo the last one. The cause: {messageOf(failure.error)}
        </EmptyState>
      </div>
    );
  }
}

export function ViewHost({ view }: { view: ViewName }): ReactNode {
  const { spec } = useDesigner();
  return (
    <ViewBoundary key={view} label={VIEWS[view].label} spec={spec}>
      <LazyView view={view} />
    </ViewBoundary>
  );
}
