import { Code } from "lucide-react";
import { type ReactNode, useId } from "react";
import { projectLanguages } from "@/spec/languages/project-languages";
import type { Question } from "@/spec/trial/trial";
import { type Option, Select } from "../../ui/select";
import { Switch } from "../../ui/switch";
import { useDesigner } from "../state/designer-context";
import { SidePanel } from "../views/side-panel";
import type { TrialState } from "./trial-state";
import type { Played } from "./use-run";

const WINDOWS: Option[] = [
  { value: "10.0.26100", label: "Windows 11 24H2" },
  { value: "10.0.22000", label: "Windows 11 21H2" },
  { value: "10.0.19045", label: "Windows 10 22H2" },
  { value: "10.0.14393", label: "Windows 10 1607" },
  { value: "6.3.9600", label: "Windows 8.1" },
  { value: "6.1.7601", label: "Windows 7 SP1" },
];

const ARCHITECTURES: Option[] = [
  { value: "x64", label: "x64" },
  { value: "x86", label: "x86" },
  { value: "arm64", label: "Arm64" },
];

const SCOPES: Option[] = [
  { value: "machine", label: "Everyone" },
  { value: "user", label: "Current user" },
];

type RowProps = { label: ReactNode; value: string; onChange(value: string): void };

function Row({
  label,
  options,
  placeholder,
  value,
  onChange,
}: RowProps & { options?: Option[]; placeholder?: string }): ReactNode {
  const id = useId();
  return (
    <div className="grid min-w-0 grid-cols-1 gap-1">
      <label htmlFor={id} className="font-medium wrap-anywhere">
        {label}
      </label>
      {options ? (
        <Select id={id} options={options} value={value} onChange={onChange} />
      ) : (
        <input
          id={id}
          className="control"
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </div>
  );
}

function YesNo({ label, value, onChange }: RowProps): ReactNode {
  const id = useId();
  return (
    <div className="flex items-center gap-3">
      <Switch id={id} checked={value !== ""} onCheckedChange={(isYes) => onChange(isYes ? "yes" : "")} />
      <label htmlFor={id} className="font-medium wrap-anywhere">
        {label}
      </label>
    </div>
  );
}

type Props = { played: Played; state: TrialState; change(change: Partial<TrialState>): void };

function Questions({
  title,
  questions,
  state,
  change,
}: Omit<Props, "played"> & { title: ReactNode; questions: Question[] }): ReactNode {
  if (questions.length === 0) return null;
  return (
    <section className="grid grid-cols-1 gap-3 border-t pt-3.5">
      <h3 className="eyebrow flex items-center gap-1.5">{title}</h3>
      {questions.map(({ key, label, answer }) => {
        const onChange = (value: string): void => change({ answers: { ...state.answers, [key]: value } });
        const row = { label, value: state.answers[key] ?? "", onChange };
        return answer === "text" ? (
          <Row key={key} {...row} placeholder="There is none" />
        ) : (
          <YesNo key={key} {...row} />
        );
      })}
    </section>
  );
}

/** The imagined PC. It asks only about the files, keys and functions that the project looks at. */
export function MachinePanel({ played: { run, questions }, ...form }: Props): ReactNode {
  const { spec } = useDesigner().context;
  const { state, change } = form;
  const { architecture, language, scope } = run.trial;
  const languages = projectLanguages(spec).map(({ name, englishName }) => ({ value: name, label: englishName }));
  const bound = (
    name: Exclude<keyof TrialState, "silent" | "answers" | "moves">,
    value = state[name],
  ): Omit<RowProps, "label"> => ({
    value,
    onChange: (chosen) => change({ [name]: chosen }),
  });
  return (
    <SidePanel title="The PC">
      <div className="grid grid-cols-1 gap-3.5">
        <div className="grid grid-cols-[1fr_5.75rem] gap-2.5">
          <Row label="Windows" options={WINDOWS} {...bound("windows")} />
          <Row label="Processor" options={ARCHITECTURES} {...bound("architecture", architecture)} />
        </div>
        {languages.length > 1 && <Row label="Language" options={languages} {...bound("language", language)} />}
        {spec.install.scope === "ask" && <Row label="Install for" options={SCOPES} {...bound("scope", scope)} />}
        <Row label="Installed version" placeholder="None: a first install" {...bound("installedVersion")} />
        <Row label="Command line" placeholder='/DIR="D:\Tool" /Port=8080' {...bound("commandLine")} />
        <YesNo
          label="Install silently"
          value={run.trial.silent ? "yes" : ""}
          onChange={(value) => change({ silent: value !== "" })}
        />
        <Questions title="What Setup finds there" questions={questions.filter(({ code }) => !code)} {...form} />
        <Questions
          title={
            <>
              <Code aria-hidden className="size-3.5" /> Your code decides
            </>
          }
          questions={questions.filter(({ code }) => code)}
          {...form}
        />
      </div>
    </SidePanel>
  );
}
