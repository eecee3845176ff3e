import { isTracking } from "@/platform/http/tracking";
import { storableText } from "@/platform/input/fields";
import { distinct } from "@/platform/values/collections";
import { pathKey } from "./paths";

/** An address as redirects compare it. */
export interface Source {
  path: string;
  /** Each is `name=value`, in lower case. They are sorted, and tracking parameters are left out. */
  params: string[];
}

/** Next adds this to the requests of its own router. */
const ROUTER_PARAM = /^_rsc=/;

function paramKey([name, value]: [string, string]): string {
  const escaped = (text: string, special: RegExp): string =>
    storableText(text).normalize("NFC").replace(special, encodeURIComponent).toLowerCase();
  return `${escaped(name, /[%&#+=?\s]/g)}=${escaped(value, /[%&#+\s]/g)}`;
}

function queryIn(address: string): string {
  return /^[^?#]*\?([^#]*)/.exec(address)?.[1] ?? "";
}

/** Takes a path or a full address, whose host is ignored. */
export function sourceOf(address: string): Source {
  const params = [...new URLSearchParams(queryIn(address))]
    .map(paramKey)
    .filter((param) => param !== "=" && !isTracking(param) && !ROUTER_PARAM.test(param));
  return {
    path: pathKey(URL.parse(address)?.pathname ?? address),
    params: distinct(params).sort(),
  };
}

/** The one spelling of a source, which a redirect's `from` holds. */
export function sourceKey({ path, params }: Source): string {
  return params.length > 0 ? `${path}?${params.join("&")}` : path;
}

/** A source as it must be typed to be read as the same again. Paths are stored decoded. */
export function typedSource({ path, params }: Source): string {
  return sourceKey({ path: path.replace(/[%?#]/g, encodeURIComponent), params });
}

/** Whether an address has the source's path and all of its parameters. It may have others too. */
export function covers(source: Source, address: Source): boolean {
  return source.path === address.path && source.params.every((param) => address.params.includes(param));
}

/** The address's query as it was written, less the parameters that a redirect has matched. */
export function queryWithout(address: string, matched: string[]): string {
  const kept = queryIn(address)
    .split("&")
    .filter((pair) =>
      [...new URLSearchParams(pair)]
        .map(paramKey)
        .some((param) => !matched.includes(param) && !ROUTER_PARAM.test(param)),
    );
  return kept.length > 0 ? `?${kept.join("&")}` : "";
}
