/** A path on this site, or null. It guards redirects whose target comes from an address. */
export function localPath(text: string | undefined): string | null {
  const base = "http://local.invalid";
  const url = text?.startsWith("/") ? URL.parse(text, base) : null;
  return url?.origin === base && !url.pathname.startsWith("//") ? url.pathname + url.search : null;
}
