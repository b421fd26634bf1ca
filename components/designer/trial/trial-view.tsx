import { AppWindow, Pencil, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { Page } from "../views/page";
import { MachinePanel } from "./machine-panel";
import { OutcomeList } from "./outcome-list";
import { useTrialState, withMove } from "./trial-state";
import { TrialWindow } from "./trial-window";
import { type Played, useRun } from "./use-run";

function Ending({ run: { refusals, trial }, effects }: Played): ReactNode {
  if (refusals.length === 0) {
    return (
      <>
        <h2 className="text-base font-semibold">What these choices would install</h2>
        <OutcomeList effects={effects} />
      </>
    );
  }
  return (
    <Callout severity="error">
      <p className="font-medium">Setup stops and installs nothing. It {trial.silent ? "logs" : "says"}:</p>
      <p className="mt-1 whitespace-pre-wrap">{refusals.join("\n")}</p>
    </Callout>
  );
}

export function TrialView(): ReactNode {
  const { projectId, spec, navigation, canEdit } = useDesigner();
  const [state, change] = useTrialState(projectId);
  const played = useRun(state);
  const { run } = played;
  const restart = (): void => change({ moves: [] });
  function edit(): void {
    if (run.page) navigation.reveal({ list: run.page.standard ? "standardPages" : "pages", id: run.page.id });
    else navigation.open("wizard");
  }
  useCommands([
    { label: "Back to editing", icon: Pencil, keys: ["Mod+I"], whileTyping: true, run: edit },
    { label: "Start the trial again", icon: RotateCcw, run: restart },
  ]);
  const actions = (
    <>
      <Button size="small" variant="ghost" icon={RotateCcw} disabled={state.moves.length === 0} onClick={restart}>
        Start again
      </Button>
      <Button size="small" icon={canEdit ? Pencil : AppWindow} onClick={edit}>
        {canEdit ? "Edit" : "Show the pages"}
      </Button>
    </>
  );
  return (
    <Page
      fullWidth
      title="Try it"
      intro="Click through Setup on an imagined PC. Nothing is installed."
      actions={actions}
      aside={<MachinePanel played={played} state={state} change={change} />}
    >
      {spec.code.some(({ text }) => text.trim() !== "") && (
        <div className="px-5 pt-4">
          <Callout severity="notice">
            Your own code does not run here. The real Setup may do more, or decide otherwise.
          </Callout>
        </div>
      )}
      {run.page ? (
        <TrialWindow
          run={run}
          page={run.page}
          move={(move) => change({ moves: withMove(state.moves, move) })}
          onCancel={restart}
        />
      ) : (
        <div className="flex min-h-0 flex-1 flex-col gap-3 p-5">
          <Ending {...played} />
        </div>
      )}
    </Page>
  );
}
