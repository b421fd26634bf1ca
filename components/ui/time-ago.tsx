import { type ReactNode, useEffect, useState } from "react";
import { formatAgo } from "../format";

export function TimeAgo({ iso }: { iso: string }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 30_000);
    return () => clearInterval(timer);
  }, []);
  const time = new Date(iso);
  return (
    <time dateTime={iso} title={time.toLocaleString()}>
      {formatAgo(time, now)}
    </time>
  );
}
