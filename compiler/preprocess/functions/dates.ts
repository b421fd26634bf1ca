import { HostError } from "../../host/host";
import type { Session } from "../session";
import { builtin, Handles } from "./builtin";
import { formatDate } from "./format-date";

const DAY = 86_400_000;
/** Delphi numbers the days from 1 January of the year 1. */
const DAY_NUMBER_OF_1970 = 719_163;
const moments = new Handles<number>("Now or FileGetDateTime");

/** Without a machine there is no time zone, and local time is UTC. */
const local = ({ files }: Session, time: number): number =>
  Math.floor(time) + (files.host.machine?.zoneOffset(time) ?? 0);

function modified(session: Session, name: string): number | undefined {
  const entry = session.files.host.stat(session.files.resolve(name));
  return entry?.isFolder === false ? local(session, entry.modified) : undefined;
}

/** A null character as a separator leaves it out. */
function show({ budget }: Session, time: number, format: string, dateSeparator: string, timeSeparator: string): string {
  budget.spend(20 + format.length * 40);
  const pick = (given: string, usual: string): string => (given.charAt(0) || usual).replace("\0", "");
  return formatDate(format, new Date(time), { date: pick(dateSeparator, "/"), time: pick(timeSeparator, ":") });
}

export const DATE_FUNCTIONS = {
  GetDateTimeString: builtin(["str", "str", "str"], (session, args) =>
    show(session, local(session, session.now), ...args),
  ),
  GetFileDateTimeString: builtin(["str", "str", "str", "str"], (session, [name, ...args]) => {
    const time = modified(session, name);
    if (time === undefined) throw new HostError(`The file "${name}" does not exist.`);
    return show(session, time, ...args);
  }),
  Now: builtin([], (session) => moments.open(session, local(session, session.now))),
  FileGetDateTime: builtin(["str"], (session, [name]) => {
    const time = modified(session, name);
    return time === undefined ? -1 : moments.open(session, time);
  }),
  DateTimeToDate: builtin(
    ["int"],
    (session, [handle]) => Math.floor(moments.get(session, handle) / DAY) + DAY_NUMBER_OF_1970,
  ),
  DateTimeToTime: builtin(["int"], (session, [handle]) => moments.get(session, handle) % DAY),
};
