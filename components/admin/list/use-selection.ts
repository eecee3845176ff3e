import { useEffect, useEffectEvent, useState } from "react";
import type { ListedRecord, View } from "./types";
import type { ListAddress } from "./use-list-address";

export interface Selection {
  records: ListedRecord[];
  /** Whether it was made from everything that matches, rather than from one page. */
  spansPages: boolean;
  tick(ids: number[]): void;
  selectAll(): void;
  clear(): void;
}

/**
 * The ticked records. "All that match" is fetched once, as `matches`, and then held here,
 * so a bulk action takes exactly the records that were counted, whatever arrives meanwhile.
 */
export function useSelection(
  view: View,
  rows: ListedRecord[],
  matches: ListedRecord[] | undefined,
  address: ListAddress,
): Selection {
  const conditions = JSON.stringify([view.kept, view.search, view.filters, view.grouped]);
  const [ticked, setTicked] = useState<number[]>([]);
  const [held, setHeld] = useState<{ conditions: string; records: ListedRecord[] } | null>(null);
  const [seen, setSeen] = useState<ListedRecord[]>();
  function clear(): void {
    setHeld(null);
    setTicked([]);
  }
  if (matches && matches !== seen) {
    setSeen(matches);
    setHeld({ conditions, records: matches });
    setTicked(matches.map(({ id }) => id));
  } else if (held && held.conditions !== conditions) clear();
  // Remove the "select all" request from the address, or the server would answer it again after every batch.
  const dropRequest = useEffectEvent(() => address.show({}));
  useEffect(() => {
    if (matches) dropRequest();
  }, [matches]);

  const tickedIds = new Set(ticked);
  return {
    records: (held?.records ?? rows).filter(({ id }) => tickedIds.has(id)),
    spansPages: held !== null,
    tick: (ids) => (ids.length > 0 ? setTicked(ids) : clear()),
    selectAll: () => address.show({ selecting: "all" }),
    clear,
  };
}
