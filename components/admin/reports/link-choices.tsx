import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";

export interface LinkChoicesProps {
  label: string;
  choices: { label: string; href: string; isCurrent: boolean }[];
}

/** A few views of one page, each with its own address. */
export function LinkChoices({ label, choices }: LinkChoicesProps): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-1">
      {choices.map((choice) => (
        <ButtonLink
          key={choice.label}
          href={choice.href}
          scroll={false}
          size="small"
          tone={choice.isCurrent ? "secondary" : "quiet"}
          aria-current={choice.isCurrent || undefined}
        >
          {choice.label}
        </ButtonLink>
      ))}
    </nav>
  );
}
