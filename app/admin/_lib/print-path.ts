export const PRINTED = ["confirmation", "packingSlips", "pickList", "quote"] as const;

/** With no ids, the path ends where a list's selection is added. */
export function printPath(document: (typeof PRINTED)[number], ids: number[] = []): string {
  return `/admin/api/print?document=${document}&ids=${ids.join()}`;
}
