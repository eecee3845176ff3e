"use client";

import { TicketPercent } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useActionState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import type { FormAction } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import { PriceCodeForm, type PriceCodeState } from "../price-code-form";

export function CouponForm({
  action,
  code,
  problem,
}: {
  action: FormAction<PriceCodeState>;
  code: string | null;
  problem?: string;
}): ReactNode {
  const t = useTranslations("cart");
  const [, remove] = useActionState(action, null);
  if (!code) return <PriceCodeForm action={action} folded label={t("coupon")} ask={t("addCoupon")} />;
  return (
    <form action={remove} className="space-y-2">
      <div className="flex items-center justify-between gap-2">
        <Badge tone={problem ? "caution" : "brand"} className="min-w-0 wrap-anywhere">
          <TicketPercent aria-hidden className="size-3.5 shrink-0" /> {code}
        </Badge>
        <Button tone="quiet" size="small" aria-label={t("removeNamed", { name: code })}>
          {t("remove")}
        </Button>
      </div>
      {problem && <Notice tone="caution">{problem}</Notice>}
    </form>
  );
}
