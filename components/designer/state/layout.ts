import { create } from "zustand";
import { persist } from "zustand/middleware";

type Layout = { panelWidths: Record<string, number>; isNavCollapsed: boolean };

/** How the author has arranged the designer. The browser remembers it for all projects. */
export const useLayout = create<Layout>()(
  persist((): Layout => ({ panelWidths: {}, isNavCollapsed: false }), { name: "setupsmith:layout" }),
);

export type PanelWidth = { width: number; onResize(width: number): void; onReset(): void };

export function usePanelWidth(name: string, usual: number): PanelWidth {
  const width = useLayout(({ panelWidths }) => panelWidths[name]) ?? usual;
  function onResize(to: number): void {
    useLayout.setState(({ panelWidths }) => ({ panelWidths: { ...panelWidths, [name]: to } }));
  }
  return { width, onResize, onReset: () => onResize(usual) };
}
