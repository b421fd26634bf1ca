import { useQuery } from "@tanstack/react-query";
import { Zap } from "lucide-react";
import type { ReactNode } from "react";
import type { SourceRef } from "@/spec/code/script-map";
import { messageOf } from "../../api";
import { useDesigner } from "../state/designer-context";
import { ChoiceList } from "../views/choice-list";
import { CodePicker } from "./code-picker";

function EventList({ onPick }: { onPick(snippet: string): void }): ReactNode {
  const { service } = useDesigner().code;
  const { data, error } = useQuery({
    queryKey: ["events"],
    queryFn: () => service.ask("events"),
    gcTime: 0,
    retry: false,
  });
  const notice = error ? messageOf(error) : data ? undefined : "Loading…";
  return (
    <ChoiceList
      label="Events"
      choices={data ?? []}
      notice={notice}
      namesAreCode
      onPick={({ snippet }) => onPick(snippet)}
    />
  );
}

export function AddEvent({ into }: { into?: SourceRef }): ReactNode {
  return (
    <CodePicker label="Add event" icon={Zap} into={into} isPrimary={!into}>
      {(pick) => <EventList onPick={pick} />}
    </CodePicker>
  );
}
