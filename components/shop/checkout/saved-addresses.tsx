import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import type { Address } from "@/modules/customers/address";

export function SavedAddresses({ addresses, chosen }: { addresses: Address[]; chosen: number }): ReactNode {
  const t = useTranslations("checkout");
  return (
    <div role="group" aria-label={t("savedAddresses")} className="mb-5 flex flex-wrap gap-2">
      {addresses.map(({ street, city }, index) => (
        <ButtonLink
          key={index}
          href={`/shop/checkout?address=${index}`}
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
