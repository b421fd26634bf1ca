import { create } from "zustand";
import { persist } from "zustand/middleware";

type Layout = { panelWidths: Record<string, number>; isNavCollapsed: boolean };

/** How the author has arranged the designer. The browser remembers it for all projects. */
export const useLayout = create<Layout>()(
  persist((): Layout => ({ panelWidths: {}, isNavCollapsed: false }), { name: "setupsmith:layout" }),
);
