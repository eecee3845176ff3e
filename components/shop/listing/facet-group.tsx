"use client";

import { Check, ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";

export interface FacetOption {
  href: string;
  label: string;
  count: number;
  /** On a chosen option, the word that tells a screen reader so. */
  chosen: string | null;
}

function Option({ href, label, count, chosen }: FacetOption): ReactNode {
  return (
    <li>
      <Link
        href={href}
        scroll={false}
        rel="nofollow"
        className="flex min-h-11 items-center gap-2.5 rounded-control px-3 text-sm -outline-offset-2 hover:bg-sunken lg:min-h-8"
      >
        <span
          aria-hidden
          className={classes(
            "grid size-4 shrink-0 place-items-center rounded-xs border",
            chosen ? "border-brand bg-brand text-on-brand" : "border-edge bg-surface",
          )}
        >
          {chosen && <Check className="size-3" />}
        </span>
        <span className="min-w-0 flex-1">
          {label}
          {chosen && <span className="sr-only"> ({chosen})</span>}
        </span>
        <span className="text-muted tabular-nums">{count}</span>
      </Link>
    </li>
  );
}

export interface FacetOptionsProps {
  /** The key lets an option keep the keyboard's focus when its address changes. */
  options: (FacetOption & { key: string })[];
  className?: string;
}

export function FacetOptions({ options, className }: FacetOptionsProps): ReactNode {
  return (
    <ul className={className}>
      {options.map(({ key, ...option }) => (
        <Option key={key} {...option} />
      ))}
    </ul>
  );
}

export interface FacetGroupProps {
  title: string;
  isOpen?: boolean;
  children: ReactNode;
}

export function FacetGroup({ title, isOpen = true, children }: FacetGroupProps): ReactNode {
  return (
    <details open={isOpen} className="group/facet border-t border-line py-1.5">
      <summary className="flex min-h-11 list-none items-center justify-between gap-2 px-3 text-sm font-semibold lg:min-h-9">
        {title} <ChevronDown aria-hidden className="size-4 shrink-0 text-muted group-open/facet:rotate-180" />
      </summary>
      {children}
    </details>
  );
}
