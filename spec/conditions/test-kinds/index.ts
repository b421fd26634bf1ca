// The exported names are the types that projects store.
export { always, authorFunction as function, configuration } from "./advanced";
export { component, language, setupType, task, value } from "./choices";
export { file, fileVersion, folder, samePath } from "./files";
export {
  commandLineSwitch as switch,
  installedComponent,
  installedVersion,
  portable,
  scope,
  selfExtracting,
  silent,
  upgrade,
} from "./install";
export { registryKey, registryValue } from "./registry";
export { architecture, pendingRestart, windows } from "./windows";
