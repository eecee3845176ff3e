import { brotliCompressSync, constants, gzipSync } from "node:zlib";

export type Encoding = "br" | "gzip" | "identity";

/** `negotiator` does this too, but we do not ship it, and Next's own copy is private. */
export function acceptedEncoding(header: string | string[] | undefined): Encoding {
  const offered = String(header).replace(/\b\w+ *; *q=0(\.0*)? *(,|$)/g, "");
  return /\bbr\b/.test(offered) ? "br" : /\bgzip\b/.test(offered) ? "gzip" : "identity";
}

export function isCompressible(type: unknown): boolean {
  return /^(text\/|application\/(json|javascript)|image\/svg)/.test(String(type));
}

/** A body that is sent once is compressed quickly. One for the cache is compressed harder, since it is sent often. */
export function encode(body: Buffer, encoding: Encoding, use: "once" | "kept"): Buffer {
  if (encoding === "identity") return body;
  if (encoding === "gzip") return gzipSync(body, { level: use === "once" ? 2 : 6 });
  const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_SIZE_HINT, BROTLI_PARAM_LGWIN } = constants;
  return brotliCompressSync(body, {
    params: {
      [BROTLI_PARAM_QUALITY]: use === "once" ? 2 : 5,
      [BROTLI_PARAM_SIZE_HINT]: body.length,
      [BROTLI_PARAM_LGWIN]: 18,
    },
  });
}
