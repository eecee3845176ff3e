import { Plus, Star, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import type { Address } from "@/modules/buyers/customers/address";
import { AddressEditor } from "../form/address-editor";
import { type Choice, GroupError, useBound } from "../form/fields";
import { IconButton } from "../kit/icon-button";

export function AddressesEditor({ countries, blank }: { countries: Choice[]; blank: Address }): ReactNode {
  const t = useTranslations("admin.customers");
  const { value: addresses, set } = useBound<Address[]>("addresses");
  return (
    <>
      {addresses.map((address, index) => (
        <Panel
          key={index}
          title={t("address", { number: index + 1 })}
          aside={
            <span className="flex">
              {index > 0 && (
                <IconButton
                  icon={Star}
                  label={t("makeUsual")}
                  onClick={() => set([address, ...addresses.toSpliced(index, 1)])}
                />
              )}
              <IconButton
                icon={Trash2}
                label={t("removeAddress")}
                onClick={() => set(addresses.toSpliced(index, 1))}
              />
            </span>
          }
        >
          <AddressEditor path={`addresses.${index}`} countries={countries} />
        </Panel>
      ))}
      <GroupError path="addresses" />
      <Button type="button" tone="secondary" onClick={() => set([...addresses, blank])}>
        <Plus aria-hidden className="size-4" /> {t("addAddress")}
      </Button>
    </>
  );
}
