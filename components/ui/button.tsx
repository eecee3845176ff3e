import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes";
import { Link, type LinkProps } from "./link";

const TONES = {
  primary: "bg-brand text-on-brand hover:bg-brand-strong",
  secondary: "border border-edge/60 bg-surface text-ink hover:border-ink",
  quiet: "text-muted hover:bg-sunken hover:text-ink",
  danger: "border border-danger/40 bg-surface text-danger hover:bg-danger-soft",
};

const SIZES = {
  small: "min-h-11 px-3 text-sm sm:min-h-9",
  medium: "min-h-control px-4 text-sm",
  large: "min-h-12 px-6",
};

export interface ButtonLook {
  tone?: keyof typeof TONES;
  size?: keyof typeof SIZES;
  className?: string;
}

export function buttonClasses({ tone = "primary", size = "medium", className }: ButtonLook): string {
  return classes(
    "inline-flex items-center justify-center gap-2 rounded-control font-medium transition-colors",
    "disabled:opacity-50 aria-disabled:opacity-70",
    TONES[tone],
    SIZES[size],
    className,
  );
}

export function Button({
  tone,
  size,
  className,
  ...props
}: ButtonLook & ComponentProps<"button">): ReactNode {
  return <button className={buttonClasses({ tone, size, className })} {...props} />;
}

export function ButtonLink({ tone, size, className, ...props }: ButtonLook & LinkProps): ReactNode {
  return <Link className={buttonClasses({ tone, size, className })} {...props} />;
}
