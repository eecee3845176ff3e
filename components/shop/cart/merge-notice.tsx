import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import type { MergeNote } from "@/modules/selling/cart/merge";

export function MergeNotice({
  notes,
  onDismiss,
}: {
  notes: MergeNote[];
  onDismiss: () => Promise<void>;
}): ReactNode {
  const t = useTranslations("cart");
  const { number } = useWording();
  if (notes.length === 0) return null;
  return (
    <Notice tone="caution" title={t("mergedTitle")} className="mt-6 text-start">
      {notes.map(({ name, asked, given }, index) => (
        <p key={index}>
          {given === "0"
            ? t("mergedAway", { name })
            : t("merged", { name, asked: number(asked), given: number(given) })}
        </p>
      ))}
      <form action={onDismiss} className="mt-2">
        <Button tone="secondary" size="small">
          {t("dismiss")}
        </Button>
      </form>
    </Notice>
  );
}
