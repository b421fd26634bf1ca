import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { SetupResult } from "./inno-setup";
import { toWindowsPath } from "./paths";
import type { Prefix } from "./prefix";
import { parseState, type SeenControl, shownText, type WizardState } from "./wizard-state";

export { type SeenControl, shownText, WIZARD_PROBE, type WizardState } from "./wizard-state";

/** A point of the client area, the middle of a rectangle in it, or the control with this caption. */
export type Target = { x: number; y: number; width?: number; height?: number } | string;

export type WizardDriver = {
  state(): Promise<WizardState>;
  /** Input takes effect a moment later, so wait for what it should cause. */
  waitFor(test: (state: WizardState) => unknown): Promise<WizardState>;
  waitForPage(title: string | RegExp): Promise<WizardState>;
  /** Clicks Next, Install or Finish. Given a title, it waits for that page. */
  next(title?: string | RegExp): Promise<void>;
  back(title: string | RegExp): Promise<void>;
  /** Waits for a message box, answers it with Enter and gives its text. */
  dismissMessage(): Promise<string>;
  /** Moves the pointer through the targets without a pause. */
  hover(...targets: Target[]): Promise<void>;
  click(target: Target): Promise<void>;
  type(text: string): Promise<void>;
  /** Replaces the text of a box. */
  fill(target: Target, text: string): Promise<void>;
  /** Keys as xdotool names them, such as `Tab` or `ctrl+v`. */
  press(...keys: string[]): Promise<void>;
  /** The client area as a PNG. */
  picture(): Promise<Buffer>;
  /** What Setup has logged so far. */
  log(): string;
  exit(): Promise<SetupResult>;
};

const WAIT_MS = 90_000;

/** Starts an installer that holds `WIZARD_PROBE`, and waits for its first page. Closing the prefix ends it. */
export async function startWizard(prefix: Prefix, setup: string, args: string[] = []): Promise<WizardDriver> {
  const folder = path.join(prefix.driveC, "probe");
  const [ask, answer] = [path.join(folder, "ask"), path.join(folder, "answer")];
  const logFile = path.join(prefix.scratch, `${randomUUID()}.log`);
  const readLog = (): string => (fs.existsSync(logFile) ? fs.readFileSync(logFile, "utf8") : "");
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);

  let ended = false;
  const running = prefix.run(setup, ["/SP-", "/NORESTART", `/LOG=${toWindowsPath(prefix, logFile)}`, ...args], {
    timeoutMs: 480_000,
  });
  const markEnded = (): void => {
    ended = true;
  };
  running.then(markEnded, markEnded);

  async function tool(name: string, ...toolArgs: (string | number)[]): Promise<Buffer> {
    const options = { env: prefix.env, timeout: WAIT_MS, encoding: "buffer" as const, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(name, toolArgs.map(String), options)).stdout;
  }

  async function state(): Promise<WizardState> {
    fs.rmSync(answer, { force: true });
    fs.writeFileSync(ask, "");
    for (const deadline = Date.now() + WAIT_MS; !fs.existsSync(answer); await sleep(15)) {
      if (ended || Date.now() > deadline) throw new Error(`The wizard does not answer. Its log:\n${readLog()}`);
    }
    return parseState(fs.readFileSync(answer, "utf8"));
  }

  async function waitFor(test: (state: WizardState) => unknown, what = String(test)): Promise<WizardState> {
    // Without a pause, answering would leave Setup no time for its work.
    for (const deadline = Date.now() + WAIT_MS; ; await sleep(100)) {
      const seen = await state();
      if (test(seen)) return seen;
      if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}. The wizard: ${JSON.stringify(seen)}`);
    }
  }

  function waitForPage(wanted: string | RegExp): Promise<WizardState> {
    return waitFor(({ title }) => (typeof wanted === "string" ? title === wanted : wanted.test(title)), `${wanted}`);
  }

  function pointAt(target: Target, { client, controls, title }: WizardState): (string | number)[] {
    const rect = typeof target === "string" ? controls.find((control) => shownText(control) === target) : target;
    if (!rect) throw new Error(`The page "${title}" has no control that says "${target}".`);
    const { x, y, width = 0, height = 0 } = rect;
    return ["mousemove", client.x + x + Math.floor(width / 2), client.y + y + Math.floor(height / 2)];
  }

  async function click(target: Target, seen?: WizardState): Promise<void> {
    await tool("xdotool", ...pointAt(target, seen ?? (await state())), "click", 1);
  }

  /** By place, so that it works in every language that is written from the left. */
  async function clickButton(name: "back" | "next"): Promise<void> {
    const seen = await state();
    const { controls, client, scale } = seen;
    const isInFooter = ({ kind, y }: SeenControl): boolean => kind === "button" && y > client.height - 47 * scale.y;
    const isCancel = ({ x, width }: SeenControl): boolean => x + width > client.width - 20 * scale.x;
    const buttons = controls.filter((control) => isInFooter(control) && !isCancel(control)).sort((a, b) => b.x - a.x);
    const button = buttons[name === "next" ? 0 : 1];
    if (!button) throw new Error(`The page has no ${name} button.`);
    await click(button, seen);
  }

  const press = async (...keys: string[]): Promise<void> => void (await tool("xdotool", "key", ...keys));
  const type = async (text: string): Promise<void> => void (await tool("xdotool", "type", "--", text));

  await state();
  return {
    state,
    waitFor,
    waitForPage,
    click: (target) => click(target),
    press,
    type,
    async hover(...targets) {
      const seen = await state();
      await tool("xdotool", ...targets.flatMap((target) => pointAt(target, seen)));
    },
    async next(title) {
      await clickButton("next");
      if (title) await waitForPage(title);
    },
    async back(title) {
      await clickButton("back");
      await waitForPage(title);
    },
    async dismissMessage() {
      const { message } = await waitFor((seen) => seen.message, "a message box");
      await press("Return");
      await waitFor((seen) => seen.message !== message, "the message box to close");
      return message;
    },
    async fill(target, text) {
      await click(target);
      await press("ctrl+Home", "ctrl+shift+End", "BackSpace");
      await type(text);
    },
    async picture() {
      const { x, y, width, height } = (await state()).client;
      return tool("import", "-silent", "-window", "root", "-crop", `${width}x${height}+${x}+${y}`, "+repage", "png:-");
    },
    log: readLog,
    async exit() {
      for (const deadline = Date.now() + WAIT_MS; !ended; await sleep(50)) {
        if (Date.now() > deadline) throw new Error(`Setup does not end. Its log:\n${readLog()}`);
      }
      const result = await running;
      fs.rmSync(folder, { recursive: true, force: true });
      return { ...result, log: readLog() };
    },
  };
}
