import { type CSSProperties, createContext, type ReactNode, use } from "react";
import type { Rect, Size } from "@/spec/wizard/geometry";

/** What all pages of one wizard share. Sizes are pixels at 96 DPI with the engine's usual font. */
export type WizardLook = {
  style: "modern" | "classic";
  /** The window without its frame. */
  size: Size;
  language: string;
  title: string;
  icon?: ReactNode;
  sidePicture?: string;
  headerPicture?: string;
  rightToLeft?: boolean;
  /** One of the engine's messages, ready to show but for the `&` before its shortcut key. */
  message(name: string): string;
};

export const TITLE_BAR_HEIGHT = 30;
export const BUTTON_BAR_HEIGHT = 47;

/** The engine lays out its texts at this width, and only then enlarges the window. */
export const UNSCALED_BODY_WIDTH = 417;

export const LookContext = createContext<WizardLook | null>(null);

export function useLook(): WizardLook {
  const look = use(LookContext);
  if (!look) throw new Error("A wizard page must be drawn inside a WizardWindow.");
  return look;
}

/** A caption as Windows shows it: `&&` is an ampersand, and a single one marks the shortcut key. */
export function withoutShortcut(caption: string): string {
  return caption.replace(/&(.)/gs, "$1");
}

export function placed({ x, y, width, height }: Rect): CSSProperties {
  return { position: "absolute", insetInlineStart: x, top: y, width, height };
}

export const MEGABYTE = 1024 * 1024;

/** As the engine writes sizes: rounded up to a tenth. */
export function inTenths(amount: number): string {
  return (Math.ceil(amount * 10) / 10).toFixed(1);
}
