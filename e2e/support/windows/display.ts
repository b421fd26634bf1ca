import { spawn } from "node:child_process";

export type Display = { name: string; close(): void };

/** Starts an X server on a free display number, so that each test's windows and screenshots are its own. */
export function openDisplay(): Promise<Display> {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const close = (): void => {
    process.off("exit", close);
    server.kill();
  };
  process.on("exit", close);
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (number) => resolve({ name: `:${String(number).trim()}`, close }));
    server.once("error", reject);
    server.once("exit", (code) => reject(new Error(`Xvfb ended with code ${code}.`)));
  });
}
