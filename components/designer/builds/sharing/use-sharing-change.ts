import { type UseMutationResult, useMutation } from "@tanstack/react-query";
import { queryClient, showFailure, trpc } from "../../../api";

/** Runs a call that changes what is shared, and stays pending until the screen shows its outcome. */
export function useSharingChange(): UseMutationResult<unknown, unknown, () => Promise<unknown>> {
  return useMutation({
    mutationFn: (change: () => Promise<unknown>) => change(),
    onError: showFailure,
    onSettled: () => queryClient.invalidateQueries(trpc.download.pathFilter()),
  });
}
