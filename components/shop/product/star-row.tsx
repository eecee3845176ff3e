"use client";

import { Star } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";

export function StarRow({ filled, label }: { filled: number; label: string }): ReactNode {
  return (
    <span role="img" aria-label={label} className="inline-flex gap-0.5 align-middle text-brand">
      {[1, 2, 3, 4, 5].map((star) => (
        <Star key={star} className={classes("size-4", star <= filled && "fill-current")} />
      ))}
    </span>
  );
}
