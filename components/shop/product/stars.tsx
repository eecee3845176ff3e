import { Star } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";

export function Stars({ rating }: { rating: number }): ReactNode {
  return (
    <span
      role="img"
      aria-label={useTranslations("reviews")("stars", { rating })}
      className="inline-flex gap-0.5 align-middle text-brand"
    >
      {[1, 2, 3, 4, 5].map((star) => (
        <Star key={star} className={classes("size-4", star <= Math.round(rating) && "fill-current")} />
      ))}
    </span>
  );
}
