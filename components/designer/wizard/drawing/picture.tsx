import { clsx } from "clsx";
import type { CSSProperties, ReactNode } from "react";

type Props = { source: string | undefined; className?: string; style?: CSSProperties };

/** A picture that keeps its shape within its box. */
export function Picture({ source, className, style }: Props): ReactNode {
  const backgroundImage = source && `url(${JSON.stringify(source)})`;
  return <div className={clsx("bg-contain bg-center bg-no-repeat", className)} style={{ ...style, backgroundImage }} />;
}
