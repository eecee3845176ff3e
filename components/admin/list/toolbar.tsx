import { Search } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { CONTROL } from "@/components/ui/field";
import type { Filter, View } from "./types";

const TYPING_PAUSE_MS = 250;

export interface ToolbarProps {
  label: string;
  view: View;
  filters: Filter[];
  /** Shown last, or beside the search on a phone. */
  menu: ReactNode;
  onChange: (change: Record<string, string | undefined>) => void;
}

export function Toolbar({ label, view, filters, menu, onChange }: ToolbarProps): ReactNode {
  const t = useTranslations("admin.list");
  const [typed, setTyped] = useState(view.search);
  const [asked, setAsked] = useState(view.search);
  const [seen, setSeen] = useState(view.search);
  // The address changed by some other way than typing here, such as Back or "clear".
  if (seen !== view.search) {
    setSeen(view.search);
    if (view.search !== asked) setTyped(view.search);
    setAsked(view.search);
  }
  const search = useEffectEvent((text: string) => {
    if (text === asked) return;
    setAsked(text);
    onChange({ q: text || undefined });
  });
  useEffect(() => {
    const pause = setTimeout(() => search(typed.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [typed]);

  return (
    <div role="search" className="flex flex-wrap gap-2 p-3">
      <div className="relative min-w-48 flex-1 max-sm:-order-2 max-sm:basis-3/4">
        <Search
          aria-hidden
          className="pointer-events-none absolute start-3 top-1/2 size-4 -translate-y-1/2 text-muted"
        />
        <input
          type="search"
          value={typed}
          maxLength={200}
          onChange={(event) => setTyped(event.target.value)}
          aria-label={t("search", { list: label })}
          placeholder={t("searchHint")}
          className={`${CONTROL} ps-9`}
        />
      </div>
      {filters.map(({ name, label: filterLabel, options }) => (
        <select
          key={`${name} ${view.filters[name]}`}
          aria-label={filterLabel}
          defaultValue={view.filters[name] ?? ""}
          onChange={(event) => onChange({ [name]: event.target.value || undefined })}
          className={classes(
            "min-h-control max-w-48 min-w-32 rounded-control border px-2 text-control max-sm:flex-1",
            view.filters[name] ? "border-brand bg-brand-soft font-medium" : "border-edge/60 bg-surface",
          )}
        >
          <option value="">{t("any", { filter: filterLabel })}</option>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      ))}
      <div className="max-sm:-order-1">{menu}</div>
    </div>
  );
}
