import { choice, integer, text, type ValuesOf, wording } from "../../kinds/fields";
import { type Context, error, warning } from "../../kinds/kind";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { toFileName } from "../../text/file-name";
import { literal } from "../../text/template";
import { holdsSecret } from "../../variables/dependencies";
import { windowsNameFault } from "../../windows-names";
import { argumentsCode } from "../arguments-code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { adminOnly, checkAdminOnly } from "./admin-only";
import { repeatsName } from "./names";
import { argumentsField, checkProgram, programField, usualProgram } from "./program";

const LATER_DAYS = ["Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

const fields = {
  name: text({ label: "Name of the task" }),
  program: programField(),
  arguments: argumentsField(),
  trigger: choice({ label: "Run it" }, [
    { value: "daily", label: "Every day" },
    { value: "weekly", label: "Every week" },
    { value: "interval", label: "Every so many minutes" },
    { value: "signIn", label: "At sign-in" },
    { value: "boot", label: "When Windows starts" },
  ]),
  day: choice({ label: "On" }, [
    { value: "Monday", label: "Monday" },
    ...LATER_DAYS.map((day) => ({ value: day, label: day })),
  ]),
  time: text({ label: "At", help: "The PC's own time, from 00:00 to 23:59." }),
  minutes: integer({ label: "Every" }, 60, { min: 1, max: 44640, unit: "minutes" }),
  runAs: choice({ label: "Run as" }, [
    { value: "user", label: "Whoever is signed in" },
    { value: "elevated", label: "Whoever is signed in, with their full rights" },
    { value: "system", label: "Local System", help: "Runs without a window, even if nobody is signed in." },
  ]),
  description: wording({ label: "Description" }, "text"),
};

type Task = ValuesOf<typeof fields>;

function nameOf({ name }: Task, { spec }: Context): string {
  return name || toFileName(spec.product.name);
}

function timeOf({ time }: Task): string | undefined {
  return /^([01]?\d|2[0-3]):[0-5]\d$/.exec(time.trim())?.[0].padStart(5, "0");
}

function needsAdmin({ runAs, trigger }: Task): boolean {
  return runAs !== "user" || trigger === "boot";
}

function triggerCode(task: Task): Code {
  if (task.trigger === "signIn") return pascal`SsScheduledTask_AtSignIn`;
  const from = `<StartBoundary>2020-01-01T${timeOf(task) ?? "00:00"}:00</StartBoundary>`;
  const calendar = (schedule: string): string => `<CalendarTrigger>${from}${schedule}</CalendarTrigger>`;
  const xml = {
    daily: calendar("<ScheduleByDay><DaysInterval>1</DaysInterval></ScheduleByDay>"),
    weekly: calendar(
      `<ScheduleByWeek><DaysOfWeek><${task.day}/></DaysOfWeek><WeeksInterval>1</WeeksInterval></ScheduleByWeek>`,
    ),
    interval: `<TimeTrigger><Repetition><Interval>PT${task.minutes}M</Interval></Repetition>${from}</TimeTrigger>`,
    boot: "<BootTrigger></BootTrigger>",
  };
  return pascal`${xml[task.trigger]}`;
}

export const scheduledTask: Recipe = defineRecipe({
  label: "Scheduled task",
  help: "Has Windows run a program at set times, at sign-in or when it starts.",
  area: "The system",
  keywords: "Task Scheduler schtasks cron timer daily weekly updater",
  notes: [
    "The task also runs on battery, has no time limit, and makes up for a start that the PC missed.",
    "An upgrade replaces it, and uninstalling ends and removes it. In an install for the current user, the user's " +
      "name is added to its name.",
    "Windows expands `%VAR%` in the program's path and arguments.",
    "Not yet tried on Windows. Wine lists tasks but does not run them, so the tests check the XML that `schtasks` is given.",
  ],
  fields,
  example: { arguments: "--check-for-updates" },
  fallbacks: (item, context) => ({ name: nameOf(item, context), program: usualProgram(context), time: "12:00" }),
  unused: ({ trigger }) => [
    ...(trigger === "weekly" ? [] : (["day"] as const)),
    ...(trigger === "weekly" || trigger === "daily" ? [] : (["time"] as const)),
    ...(trigger === "interval" ? [] : (["minutes"] as const)),
  ],
  detail: ({ name }) => literal(name),

  *check(item, context) {
    const fault = windowsNameFault(item.name);
    if (fault) yield error("name", "invalid-name", `Windows cannot hold this name: ${fault}.`);
    if (repeatsName(item, (each) => nameOf(each, context), context))
      yield error("name", "repeated-name", "Another task has this name, and this one would replace it.");
    if ((item.trigger === "daily" || item.trigger === "weekly") && !timeOf(item))
      yield error("time", "invalid-time", "Write a time from 00:00 to 23:59.");
    if (item.trigger === "boot" && item.runAs !== "system") {
      const fix = { title: "Run it as Local System", values: { runAs: "system" as const } };
      yield error("runAs", "nobody-signed-in", "Nobody is signed in when Windows starts.", fix);
    }
    if (holdsSecret(item.arguments, context.spec))
      yield warning("arguments", "secret-in-the-open", "This holds a secret, and the Task Scheduler shows it.");
    yield* checkProgram(item.program, context);
    if (needsAdmin(item)) yield* checkAdminOnly(item, "A task with such rights", context);
  },

  *emit(item, context) {
    const add = pascal`SsScheduledTask_Add(${item.name}, ${templateCode(item.description)},
  ${templateCode(item.program)}, ${argumentsCode(item.arguments)}, ${item.runAs},
  ${triggerCode(item)});`;
    yield inPhase("configure", needsAdmin(item) ? adminOnly(item, context) : item, context, add);
  },
});
