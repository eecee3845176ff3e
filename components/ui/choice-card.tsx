import type { ComponentProps, ReactNode } from "react";

export interface ChoiceCardProps extends Pick<ComponentProps<"input">, "name" | "value" | "defaultChecked"> {
  title: ReactNode;
  text?: string;
  end?: ReactNode;
  /** Shown while this one is chosen, with or without scripts. */
  children?: ReactNode;
}

/** One of a group of radio buttons, large enough to explain itself. */
export function ChoiceCard({ title, text, end, children, ...input }: ChoiceCardProps): ReactNode {
  return (
    <div className="rounded-control border border-edge/60 bg-surface has-[>label>:checked]:border-brand has-[>label>:checked]:ring-1 has-[>label>:checked]:ring-brand">
      <label className="peer flex cursor-pointer items-center gap-4 p-4">
        <input type="radio" {...input} className="size-4 shrink-0 accent-brand" />
        <span className="min-w-0 flex-1 text-sm text-muted">
          <span className="block text-base font-medium text-ink">{title}</span>
          {text}
        </span>
        <span className="shrink-0 font-medium tabular-nums">{end}</span>
      </label>
      <div className="hidden px-4 pb-4 not-empty:peer-has-checked:block">{children}</div>
    </div>
  );
}
