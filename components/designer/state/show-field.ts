const FOCUSABLE = "input, textarea, select, button, [tabindex]";

function show(element: HTMLElement, focus: boolean): void {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
  element.scrollIntoView({ block: "nearest" });
  if (focus) (element.matches(FOCUSABLE) ? element : element.querySelector<HTMLElement>(FOCUSABLE))?.focus();
  else element.animate({ boxShadow: ["0 0 0 3px var(--accent)", "0 0 0 3px transparent"] }, 900);
}

/** Brings a field into sight once it is drawn, unless the author has moved on. Returns how to give up. */
export function showField(domId: string, focus: boolean): () => void {
  const listening = new AbortController();
  const observer = new MutationObserver(attempt);
  function stop(): void {
    observer.disconnect();
    listening.abort();
  }
  function attempt(): void {
    const element = document.getElementById(domId);
    if (!element) return;
    stop();
    show(element, focus);
  }
  observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ["id"] });
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, stop, { capture: true, signal: listening.signal });
  attempt();
  return stop;
}
