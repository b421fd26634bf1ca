import type { Edit, FieldRef } from "@/spec";
import { ownerOf } from "@/spec/edits";
import { itemOf } from "@/spec/parts";
import { useDesigner } from "./designer-context";
import type { Direction, Step } from "./history";
import { viewOf } from "./places";

/** What comes or goes is the point of a step. Translations and changes to other entries follow from it. */
function rankOf(edit: Edit): number {
  if ("values" in edit) return 2;
  return edit.list === "translations" || edit.list === "messages" ? 1 : 0;
}

function placesOf(step: Step): FieldRef[] {
  const edits = step.map(({ edit }) => edit).sort((a, b) => rankOf(a) - rankOf(b));
  return edits.map((edit) => ({ ...ownerOf(edit), name: "values" in edit ? Object.keys(edit.values)[0] : undefined }));
}

/** Undoes or redoes a step, and shows what that changed. */
export function useUndo(): (direction: Direction, step?: Step) => void {
  const { travel, latest, navigation } = useDesigner();
  return (direction, step) => {
    const places = placesOf(travel(direction, step) ?? []);
    const inView = places.filter((place) => viewOf(place) === navigation.viewInAddress);
    const [place] = inView.length > 0 ? inView : places;
    const { spec } = latest();
    if (place && itemOf(spec, place)) navigation.reveal(place, { focus: false });
    else if (place) navigation.open(viewOf(place));
  };
}
