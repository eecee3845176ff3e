/**
 * An English browser drops a comma from a number field, which would turn 1,5 m into 15 m.
 * Its source also goes into the page, so it may use nothing from outside.
 */
export function readCommaAsPoint(
  event: Pick<KeyboardEvent, "key" | "target" | "defaultPrevented" | "preventDefault">,
): void {
  if (event.key !== "," || event.defaultPrevented) return;
  if (!(event.target as Element).matches("[type=number][inputmode=decimal]")) return;
  event.preventDefault();
  document.execCommand("insertText", false, ".");
}
