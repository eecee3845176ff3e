/** The browser's global that holds what a visitor did before the page's scripts ran. */
export const EARLY_INPUT = "caselotEarlyInput";

/**
 * An English browser drops a comma from a number field, which would turn 1,5 m into 15 m.
 * Its source is also sent ahead of the scripts, so it may use nothing from outside.
 */
export function readCommaAsPoint(event: Pick<KeyboardEvent, "key" | "target" | "preventDefault">): void {
  if (event.key !== "," || !(event.target as Element).matches("[type=number][inputmode=decimal]")) return;
  event.preventDefault();
  document.execCommand("insertText", false, ".");
}
