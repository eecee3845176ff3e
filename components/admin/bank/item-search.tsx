import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { useWording } from "@/components/ui/use-wording";
import type { ItemRecord } from "@/modules/selling/bank/review";
import { useCall } from "../kit/use-call";

const TYPING_PAUSE_MS = 200;

export interface ItemSearchProps {
  find(search: string): Promise<Outcome<ItemRecord[]>>;
  chosen: ItemRecord[];
  onPick(item: ItemRecord): void;
}

export function itemKey({ invoiceId, orderId }: ItemRecord): string {
  return `${invoiceId} ${orderId}`;
}

export function ItemSearch({ find, chosen, onPick }: ItemSearchProps): ReactNode {
  const t = useTranslations("admin");
  const { money } = useWording();
  const call = useCall();
  const [search, setSearch] = useState("");
  const [outcome, setOutcome] = useState<Outcome<ItemRecord[]> | null>(null);
  // Server actions run one after another, so the last answer is that of the last search.
  const load = useEffectEvent(() => void call(() => find(search)).then(setOutcome));
  useEffect(() => {
    const pause = setTimeout(load, TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [search]);
  const found = outcome && !outcome.failure ? outcome.value : [];
  const offered = found.filter((item) => !chosen.some((one) => itemKey(one) === itemKey(item)));
  return (
    <div>
      <Field label={t("bank.search")} hint={t("bank.searchHint")} error={outcome?.failure?.message}>
        {(control) => (
          <input
            {...control}
            type="search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          />
        )}
      </Field>
      {outcome && found.length === 0 && <p className="mt-3 text-sm text-muted">{t("kit.noMatches")}</p>}
      <ul className="-mx-2 mt-2">
        {offered.map((item) => (
          <li key={itemKey(item)}>
            <button
              type="button"
              onClick={() => onPick(item)}
              className="flex min-h-control w-full items-center gap-2 rounded-control px-2 text-start text-sm hover:bg-sunken"
            >
              <Plus aria-hidden className="size-4 shrink-0 text-brand" />
              <span className="font-medium">{item.number}</span>
              <span className="min-w-0 flex-1 truncate text-muted">{item.buyer}</span>
              <span className="tabular-nums">{money(item.open, item.currency)}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
