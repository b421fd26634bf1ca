import type { ProgramResult } from "../../host/host";
import { Failure, shorten } from "../failure";
import type { Session } from "../session";
import { builtin } from "./builtin";

const ROOT_KEYS = ["HKCR", "HKCU", "HKLM", "HKU", undefined, "HKCC"];
const PREDEFINED_KEY = 0x8000_0000;
const VIEW_64_BIT = 0x0200_0000;

function run(
  session: Session,
  program: string,
  parameters: string,
  folder: string | undefined,
  wait: boolean,
): ProgramResult {
  const { files, report } = session;
  const { machine } = files.host;
  if (!machine?.run) {
    const rule = machine ? "Pass --allow-exec if you trust it." : "Scripts cannot run programs here.";
    throw new Failure("exec-not-allowed", `The script wants to run "${shorten(program)}". ${rule}`);
  }
  const result = machine.run({
    program: program === ">" ? undefined : program,
    parameters,
    folder: folder === undefined ? undefined : files.resolve(folder),
    wait,
  });
  if (!result.started) report.warning("exec-failed", `"${shorten(program)}" could not be started.`);
  if (result.output.trim()) report.notice("exec-output", result.output.trim());
  return result;
}

const getEnv = builtin(["str"], ({ files }, [name]) => files.environment(name));

export const SYSTEM_FUNCTIONS = {
  GetEnv: getEnv,
  ReadEnv: getEnv,
  // Scripts ask this to choose a view of the registry, and every machine that builds is taken for 64-bit Windows.
  IsWin64: builtin([], () => true),
  ReadReg: builtin(["int", "str", "str?", "any?"], ({ files, report }, [rootKey, key, name = "", fallback]) => {
    const bits = Number(BigInt.asUintN(32, rootKey));
    const root = ROOT_KEYS[((bits & ~VIEW_64_BIT) >>> 0) - PREDEFINED_KEY];
    if (!root) throw new Failure("wrong-arguments", `${rootKey} is not a root key, such as HKLM or HKCU64.`);
    const value = files.host.machine?.registry({ root, key, name, is64Bit: (bits & VIEW_64_BIT) !== 0 });
    if (!files.host.machine) report.notice("confined", "Scripts see an empty registry here.");
    return value ?? fallback;
  }),
  Exec: builtin(
    ["str", "str?", "str?", "any?", "int?", "int?"],
    (session, [program, parameters = "", folder, waits]) => {
      const wait = waits !== 0n;
      const { started, exitCode } = run(session, program, parameters, folder, wait);
      return wait ? exitCode : started;
    },
  ),
  ExecAndGetFirstLine: builtin(["str", "str?", "str?"], (session, [program, parameters = "", folder]) => {
    const { started, output } = run(session, program, parameters, folder, true);
    return started ? (output.split(/[\r\n]+/).find((line) => line.trim() !== "") ?? "") : null;
  }),
};
