import type { Prisma } from "@/platform/db/client";
import { storableText } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";

export const HOME = "/";
export const BLOG = "/blog";

const MAX_LENGTH = 300;
const MAX_DEPTH = 8;

const RESERVED =
  /^\/(admin|api|shop|my|login|blog|preview|website|web|payment|healthz|jsonrpc|xmlrpc|json|iap|feeds|_next|robots\.txt|icon\.svg|favicon\.ico|sitemap(-\d+)?\.xml)(\/|$)/;

/** The one spelling of a path: decoded, in lower case, with no query and no slash at its end. */
export function pathKey(address: string): string {
  const [path = ""] = address.split(/[?#]/);
  const decoded = path.replace(/(%[\da-f]{2})+/gi, (escaped) =>
    new TextDecoder().decode(Uint8Array.from(escaped.slice(1).split("%"), (hex) => parseInt(hex, 16))),
  );
  return `/${storableText(decoded)
    .toLowerCase()
    .normalize("NFC")
    .split("/")
    .map((part) => part.trim())
    .filter(Boolean)
    .join("/")}`;
}

export function pathUrl(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** A page is found by its path in any language, and then sends the visitor on to the right one. */
export function atPath(path: string): Prisma.PageWhereInput {
  return { OR: [{ path }, { otherPaths: { has: path } }] };
}

export function isReserved(path: string): boolean {
  return RESERVED.test(path);
}

/** One step of a path, in any script. */
export function segmentOf(words: string): string {
  return words
    .toLowerCase()
    .normalize("NFC")
    .replace(/['’]/g, "")
    .replace(/[^\p{Letter}\p{Mark}\p{Number}._-]+/gu, "-")
    .replace(/-+/g, "-")
    .replace(/^[-.]+|[-.]+$/g, "");
}

/** Tidies what an editor typed, and refuses what cannot be a page's path. A post's always starts with /blog. */
export function pagePath(typed: string, kind: "page" | "post"): string {
  const segments = pathKey(typed).split("/").map(segmentOf).filter(Boolean);
  if (kind === "post" && segments[0] !== BLOG.slice(1)) segments.unshift(BLOG.slice(1));
  const path = `/${segments.join("/")}`;
  if (path.length > MAX_LENGTH) refuse("TOO_LONG", "path", { max: MAX_LENGTH });
  if (segments.length > MAX_DEPTH) refuse("TOO_DEEP", "path", { max: MAX_DEPTH });
  if (path === BLOG && kind === "post") refuse("REQUIRED", "path");
  if (path === HOME && typed.trim() !== HOME) refuse("REQUIRED", "path");
  if (kind === "page" ? isReserved(path) : path === `${BLOG}/feed.xml`)
    refuse("PATH_RESERVED", "path", { path });
  return path;
}
