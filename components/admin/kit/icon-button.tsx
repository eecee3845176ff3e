import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

export function IconButton({
  icon: Icon,
  label,
  ...props
}: { icon: LucideIcon; label: string } & ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className="grid size-control shrink-0 place-items-center rounded-control text-muted hover:bg-sunken hover:text-ink disabled:opacity-40"
      {...props}
    >
      <Icon aria-hidden className="size-4" />
    </button>
  );
}
