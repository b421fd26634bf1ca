import { create } from "zustand";

const useChoices = create<Record<string, string>>(() => ({}));

/** The id of the configuration that previews follow and Build makes, if the author has picked one in this tab. */
export function useChosenConfiguration(projectId: string): string | undefined {
  return useChoices((choices) => choices[projectId]);
}

export function chooseConfiguration(projectId: string, configurationId: string): void {
  useChoices.setState({ [projectId]: configurationId });
}
