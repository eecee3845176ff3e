import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useEffect, useOptimistic, useTransition } from "react";
import { withQuery } from "@/components/ui/query";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { USUAL_COLUMNS } from "./columns";
import { useListPreferences } from "./preferences";
import { rememberView } from "./remembered-view";
import type { View } from "./types";

export type Query = Record<string, string | undefined>;

export interface ListAddress {
  path: string;
  /** The path without any language, which names the list among saved views. */
  list: string;
  /** What the address says, less the page, or what it will say once the list has loaded. */
  query: Query;
  columns: string;
  isLoading: boolean;
  hrefWith(change: Query, path?: string): string;
  show(change: Query): void;
  chooseColumns(columns: string): void;
}

/** Reads and changes the view that a list keeps in its address. */
export function useListAddress(view: View): ListAddress {
  const path = usePathname();
  const list = path.slice(path.indexOf("/admin"));
  const router = useRouter();
  const preferences = useListPreferences();
  const call = useCall();
  const tell = useTell();
  const [isLoading, startLoading] = useTransition();
  const loaded: Query = {
    ...view.kept,
    q: view.search || undefined,
    ...view.filters,
    sort: view.sort || undefined,
    by: view.grouped?.by,
    in: view.grouped?.open,
    cols: useSearchParams().get("cols") ?? undefined,
  };
  // A second change that is made while the first is loading builds on it.
  const [query, setQuery] = useOptimistic(loaded);
  const hrefWith = (change: Query, to = path): string => withQuery(to, { ...query, ...change });
  const here = withQuery(path, { ...loaded, page: view.page > 1 ? view.page : undefined });
  useEffect(() => rememberView(path, here), [path, here]);

  function show(change: Query): void {
    startLoading(() => {
      setQuery({ ...query, ...change, page: undefined, selecting: undefined });
      router.replace(hrefWith(change), { scroll: false });
    });
  }

  async function chooseColumns(columns: string): Promise<void> {
    show({ cols: columns, page: view.page > 1 ? String(view.page) : undefined });
    const { failure } = await call(() => preferences.saveColumns({ list, columns }));
    if (failure) tell(failure);
  }

  return {
    path,
    list,
    query,
    columns: query.cols ?? preferences.columns[list] ?? USUAL_COLUMNS,
    isLoading,
    hrefWith,
    show,
    chooseColumns: (columns) => void chooseColumns(columns),
  };
}
