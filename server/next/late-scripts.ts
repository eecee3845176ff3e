import { EARLY_INPUT, readCommaAsPoint } from "@/platform/http/early-input";

/** The longest that a slow picture, or a tab that is not shown, can hold the scripts back. */
const MAX_DELAY_MS = 3000;

/**
 * The tags with which Next loads its own scripts. Next has no option to delay them (`next/script` covers only other
 * scripts), and parsing every page as HTML would cost far more than this. Users' text cannot match, since its "<" is
 * escaped everywhere in a page.
 */
const SCRIPT = /<script src="(\/_next\/[^"]+)" async=""><\/script>|<link rel="preload" as="script"[^>]*>/g;

/**
 * Runs in the browser. It adds the scripts after the first paint or touch, and until React runs it records clicks and
 * typing for `EarlyInput` to replay. It also makes a number format early, since loading the locale data is slow.
 */
const LOADER = `sources => {
  let isStarted = false;
  const start = () => {
    if (isStarted) return;
    isStarted = true;
    for (const src of sources) document.head.append(Object.assign(document.createElement("script"), { src }));
  };
  setTimeout(() => new Intl.NumberFormat());
  const painted = new Promise((done) => new PerformanceObserver(done).observe({ type: "paint", buffered: true }));
  addEventListener("load", () => painted.then(() => requestAnimationFrame(() => setTimeout(start, 50))));
  setTimeout(start, ${MAX_DELAY_MS});
  for (const type of ["pointerdown", "keydown", "focusin"]) addEventListener(type, start, { capture: true, passive: true });
  window.${EARLY_INPUT} = [];
  const hold = (event) => {
    const { type, target } = event;
    const control = target.closest?.(type === "click" ? "button[type=button]" : "input:not([type=checkbox], [type=radio], [type=file]), select, textarea");
    if (!control || !window.${EARLY_INPUT}) return;
    const last = window.${EARLY_INPUT}.at(-1);
    if (type === "input" && last?.type === type && last.control === control) window.${EARLY_INPUT}.pop();
    window.${EARLY_INPUT}.push({ type, control, value: control.value, typed: event.data });
    event.stopPropagation();
  };
  for (const type of ["click", "input", "change", "focusout"]) addEventListener(type, hold, true);
  addEventListener("keydown", (event) => window.${EARLY_INPUT} && (${String(readCommaAsPoint)})(event));
}`.replace(/\n */g, "");

/**
 * A public page is whole without its scripts, and on a slow line they would hold up its main picture. So they are
 * fetched once it has loaded, or at the first touch.
 */
export function withLateScripts(page: Buffer): Buffer {
  const html = page.toString("latin1");
  // Next's shell for a failed render is empty until a script runs.
  if (html.includes('<html id="__next_error__"')) return page;
  const sources: string[] = [];
  const bare = html.replace(SCRIPT, (_, source?: string) => {
    if (source) sources.push(source);
    return "";
  });
  const loader = `<script>(${LOADER})(${JSON.stringify(sources)})</script>`;
  // The loader goes before the first <link>: an inline script after a style sheet blocks parsing until the sheet loads.
  return Buffer.from(
    bare.replace(/<link |<\/head>/, (next) => loader + next),
    "latin1",
  );
}
