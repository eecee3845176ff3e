import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { withQuery } from "@/components/ui/query";
import type { Address } from "@/modules/buyers/customers/address";

export function SavedAddresses({
  addresses,
  chosen,
  quoteId,
}: {
  addresses: Address[];
  chosen: number;
  quoteId: number | null;
}): ReactNode {
  const t = useTranslations("checkout");
  return (
    <div role="group" aria-label={t("savedAddresses")} className="mb-5 flex flex-wrap gap-2">
      {addresses.map(({ street, city }, index) => (
        <ButtonLink
          key={index}
          href={withQuery("/shop/checkout", { quote: quoteId, address: index })}
          scroll={false}
          replace
          tone={index === chosen ? "primary" : "secondary"}
          aria-current={index === chosen || undefined}
        >
          {street}, {city}
        </ButtonLink>
      ))}
    </div>
  );
}
