import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import type { Property } from "@/modules/goods/catalog/properties/types";
/** The properties that one category or product defines, each opening its drawer. */
export function PropertyLinks({
  properties,
  href,
  canAdd = true,
}: {
  properties: Property[];
  href: string;
  canAdd?: boolean;
}): ReactNode {
  const t = useTranslations("admin.properties");
  return (
    <div className="flex flex-wrap gap-2">
      {properties.map(({ id, name, type }) => (
        <ButtonLink key={id} href={`${href}?property=${id}`} scroll={false} tone="secondary" size="small">
          {name} <span className="font-normal text-muted">{t(`types.${type}`)}</span>
        </ButtonLink>
      ))}
      {canAdd && (
        <ButtonLink href={`${href}?property=new`} scroll={false} tone="quiet" size="small">
          <Plus aria-hidden className="size-4" /> {t("add")}
        </ButtonLink>
      )}
    </div>
  );
}
