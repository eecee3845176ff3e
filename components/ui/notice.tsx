import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "./classes";

const TONES = {
  info: { Icon: Info, look: "bg-sunken text-ink" },
  success: { Icon: CircleCheck, look: "bg-brand-soft text-brand-strong" },
  caution: { Icon: TriangleAlert, look: "bg-caution-soft text-caution" },
  danger: { Icon: CircleAlert, look: "bg-danger-soft text-danger" },
};

export interface NoticeProps {
  tone: keyof typeof TONES;
  title?: string;
  className?: string;
  children: ReactNode;
}

export function Notice({ tone, title, className, children }: NoticeProps): ReactNode {
  const { Icon, look } = TONES[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : undefined}
      className={classes("flex gap-3 rounded-control p-3.5 text-sm", look, className)}
    >
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1">
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
    </div>
  );
}
