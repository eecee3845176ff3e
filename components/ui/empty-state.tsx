import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  text?: string;
  /** Whether the title is the page's own. */
  isPageTitle?: boolean;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, isPageTitle, children }: EmptyStateProps): ReactNode {
  const Heading = isPageTitle ? "h1" : "h2";
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-16 text-center">
      <span className="mb-5 grid size-14 place-items-center rounded-full bg-brand-soft text-brand">
        <Icon aria-hidden className="size-6" />
      </span>
      <Heading className="font-display text-2xl">{title}</Heading>
      {text && <p className="mt-2 text-muted">{text}</p>}
      {children && <div className="mt-6">{children}</div>}
    </div>
  );
}
