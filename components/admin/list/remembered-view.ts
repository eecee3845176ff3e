// Kept in memory only: it is needed just while the back office is open in this tab.
const views = new Map<string, string>();

export function rememberView(path: string, href: string): void {
  views.set(path, href);
}

/** A list's address with the search, filters, sort and page that it was last seen with. */
export function lastViewOf(path: string): string {
  return views.get(path) ?? path;
}
