import { aptInstall, aptUpdate, findOnPath, installableSystem } from "./apt.js";

/** The tests make their keys with the first, and have the second judge our signatures. */
const PROGRAMS = ["openssl", "osslsigncode"];

/** @returns {boolean} */
export const findSigningTools = () => PROGRAMS.every(findOnPath);

/** @returns {void} */
export function installSigningTools() {
  if (!installableSystem()) {
    console.warn(`The signing tests fail without these programs: ${PROGRAMS.join(", ")}.`);
    return;
  }
  console.log(`Installing programs for the signing tests, with apt: ${PROGRAMS.join(" ")}`);
  aptUpdate();
  aptInstall(...PROGRAMS);
}
