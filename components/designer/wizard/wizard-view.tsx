import { Play } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "../../ui/button";
import { Menu } from "../../ui/menu";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly, useEditCommands } from "../state/editing";
import { Page } from "../views/page";
import { Canvas } from "./canvas/canvas";
import { useFit } from "./canvas/use-fit";
import { TITLE_BAR_HEIGHT } from "./drawing/look";
import { Inspector } from "./inspector/inspector";
import { Palette } from "./palette";
import { useScene } from "./scene/use-scene";
import { EditorContext } from "./state/editor";
import { useControlActions } from "./state/use-control-actions";
import { usePageActions } from "./state/use-page-actions";
import { useSelection } from "./state/use-selection";
import { PageStrip } from "./strip/page-strip";

const STAGE_MARGIN = 6;

/** Whole steps of 5%, and the true size whenever that nearly fills the room, since it is the sharpest. */
function fittingZoom(fit: number): number {
  if (fit >= 1 && fit < 1.25) return 1;
  // An enlarged page can spare a step for some air around it.
  const steps = Math.floor(fit * 20) - (fit > 1 ? 1 : 0);
  return Math.min(1.5, Math.max(0.25, steps / 20));
}

export function WizardView(): ReactNode {
  const { navigation } = useDesigner();
  const stage = useRef<HTMLElement>(null);
  const scene = useScene();
  const selection = useSelection();
  const actions = useControlActions(selection, () => stage.current?.focus());
  const pageActions = usePageActions(selection);
  const { width, height } = scene.look.size;
  const fit = useFit(stage, { width, height: height + TITLE_BAR_HEIGHT }, STAGE_MARGIN);
  const [chosenZoom, setZoom] = useState<number>();
  const zoom = chosenZoom ?? fittingZoom(fit);
  const zooms = [
    { label: "Zoom to fit", run: () => setZoom(undefined) },
    ...[1, 1.5, 2].map((level) => ({ label: `Zoom to ${level * 100}%`, run: () => setZoom(level) })),
  ];
  const { selectAll, deselect, ...changes } = actions.commands;
  useEditCommands([...Object.values(changes), ...actions.arrangements]);
  useCommands([selectAll, deselect, ...zooms]);

  function drawnNames(): string[] {
    const drawn = Array.from(stage.current?.querySelectorAll<HTMLElement>("[data-message]") ?? []);
    return [...new Set(drawn.flatMap(({ dataset }) => dataset.message ?? []))];
  }

  const toolbar = (
    <>
      <Menu items={zooms}>
        <Button variant="ghost" size="small" className="tabular-nums">
          <span className="sr-only">Zoom:</span> {chosenZoom === undefined && "Fit · "}
          {Math.round(zoom * 100)}%
        </Button>
      </Menu>
      <Button size="small" icon={Play} onClick={() => navigation.open("trial")}>
        Try it
      </Button>
    </>
  );
  return (
    <EditorContext value={{ ...selection, scene, actions, pageActions }}>
      <Page
        fullWidth
        title="Wizard"
        intro="The pages of Setup."
        hint="Drag pages into the strip, and controls onto a page."
        actions={toolbar}
        aside={<Inspector drawnNames={drawnNames} />}
      >
        <div className="flex min-h-0 flex-1">
          <EditorsOnly>
            <Palette />
          </EditorsOnly>
          <div className="flex min-w-0 flex-1 flex-col">
            <PageStrip />
            <Canvas stage={stage} zoom={zoom} />
          </div>
        </div>
      </Page>
    </EditorContext>
  );
}
