import { RefreshCw, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, type SyntheticEvent, useState } from "react";
import { Button, buttonClasses } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { withQuery } from "@/components/ui/query";
import type { SavedView } from "@/modules/office/accounts/list-views";
import { MAX_VIEW_NAME_LENGTH } from "@/platform/lists/list-limits";
import { IconButton } from "../kit/icon-button";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { useListPreferences } from "./preferences";
import type { View } from "./types";
import type { ListAddress } from "./use-list-address";

function useViewsOf({ list }: ListAddress): SavedView[] {
  return useListPreferences().views.filter((view) => view.list === list);
}

/** The view on screen as it would be saved: with its columns, and with its groups closed. */
function queryToSave({ hrefWith, columns }: ListAddress): string {
  const query = new URLSearchParams(hrefWith({ cols: columns, in: undefined }, ""));
  query.sort();
  return query.toString();
}

/** A tab for each saved view. There are none until the first is saved. */
export function ViewTabs({ view, address }: { view: View; address: ListAddress }): ReactNode {
  const t = useTranslations("admin.list");
  const views = useViewsOf(address);
  if (views.length === 0) return null;
  const current = views.find(({ query }) => query === queryToSave(address));
  const isPlain = !current && !view.search && !view.grouped && Object.keys(view.filters).length === 0;
  const tab = (key: number, name: string, href: string, isCurrent: boolean): ReactNode => (
    <Link
      key={key}
      href={href}
      scroll={false}
      aria-current={isCurrent || undefined}
      className={buttonClasses({
        tone: "quiet",
        size: "small",
        className: "shrink-0 aria-[current]:bg-sunken aria-[current]:text-ink",
      })}
    >
      {name}
    </Link>
  );
  return (
    <nav aria-label={t("savedViews")} className="flex gap-1 overflow-x-auto border-b border-line px-3 py-2">
      {tab(0, t("all"), withQuery(address.path, view.kept ?? {}), isPlain)}
      {views.map(({ id, name, query }) => tab(id, name, `${address.path}?${query}`, id === current?.id))}
    </nav>
  );
}

/** Saves the view on screen under a name, and overwrites or deletes those saved before. */
export function SavedViewFields({ address }: { address: ListAddress }): ReactNode {
  const t = useTranslations("admin.list");
  const { saveView, removeView } = useListPreferences();
  const views = useViewsOf(address);
  const tell = useTell();
  const call = useCall();
  const [typed, setTyped] = useState("");

  async function perform(action: () => Promise<Outcome<unknown>>, done: string): Promise<boolean> {
    const { failure } = await call(action);
    tell(failure ?? done);
    return !failure;
  }

  const save = (name: string): Promise<boolean> =>
    perform(
      () => saveView({ list: address.list, name, query: queryToSave(address) }),
      t("viewSaved", { name }),
    );

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    if (await save(typed.trim())) setTyped("");
  }

  return (
    <div className="border-t border-line pt-4">
      <form onSubmit={(event) => void submit(event)} className="flex items-end gap-2">
        <Field label={t("saveViewAs")} className="min-w-0 flex-1">
          {(control) => (
            <input
              {...control}
              value={typed}
              maxLength={MAX_VIEW_NAME_LENGTH}
              onChange={(event) => setTyped(event.target.value)}
            />
          )}
        </Field>
        <Button tone="secondary" disabled={!typed.trim()}>
          {t(views.some(({ name }) => name === typed.trim()) ? "overwrite" : "saveView")}
        </Button>
      </form>
      <ul className="not-empty:mt-2">
        {views.map(({ id, name }) => (
          <li key={id} className="flex items-center text-sm">
            <span className="flex-1 truncate">{name}</span>
            <IconButton
              icon={RefreshCw}
              label={t("overwriteView", { name })}
              onClick={() => void save(name)}
            />
            <IconButton
              icon={Trash2}
              label={t("deleteView", { name })}
              onClick={() => void perform(() => removeView(id), t("viewDeleted", { name }))}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
