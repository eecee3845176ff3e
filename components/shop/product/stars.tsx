import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { StarRow } from "./star-row";

export function Stars({ rating }: { rating: number }): ReactNode {
  const t = useTranslations("reviews");
  return <StarRow filled={Math.round(rating)} label={t("stars", { rating })} />;
}
