import { EARLY_INPUT, readCommaAsPoint } from "@/platform/http/early-input";

/** The longest that a slow picture, or a tab that is not shown, can hold the scripts back. */
const PATIENCE_MS = 3000;

/** Users' text cannot match, since it has its "<" escaped everywhere in a page. */
const SCRIPT = /<script src="(\/_next\/[^"]+)" async=""><\/script>|<link rel="preload" as="script"[^>]*>/g;

/**
 * Runs in the browser. It has the locale data read while the style sheet comes, since that is slow, and
 * holds what the visitor does meanwhile for `EarlyInput` to play back.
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
  setTimeout(start, ${PATIENCE_MS});
  for (const type of ["pointerdown", "keydown", "focusin"]) addEventListener(type, start, { capture: true, passive: true });
  window.${EARLY_INPUT} = [];
  const hold = (event) => {
    const { type, target } = event;
    const control = target.closest?.(type === "click" ? "button[type=button]" : "input:not([type=checkbox], [type=radio], [type=file]), select, textarea");
    if (!control || !window.${EARLY_INPUT}) return;
    const last = window.${EARLY_INPUT}.at(-1);
    if (type === "input" && last?.type === type && last.control === control) window.${EARLY_INPUT}.pop();
    window.${EARLY_INPUT}.push({ type, control, value: control.value });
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
  const bare = html.replace(SCRIPT, (_, source?: string) => (source && sources.push(source), ""));
  const loader = `<script>(${LOADER})(${JSON.stringify(sources)})</script>`;
  // Behind a style sheet, it would stop the parser until that had come.
  return Buffer.from(
    bare.replace(/<link |<\/head>/, (next) => loader + next),
    "latin1",
  );
}
