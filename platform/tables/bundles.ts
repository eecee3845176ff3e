const BUNDLE =
  /\b(cases?|cs|cartons?|ctns?|box(es)?|bx|packs?|pk|pkg|packets?|bags?|trays?|crates?|pallets?|dozens?|doz|dz|gross|hundred|thousand|kartons?|kisten?|pakete?|packung(en)?|paletten?|dutzend|ve|vpe|colis|caisses?|cajas?|paquetes?)\b/i;

/** Whether a unit stands for several pieces, as "Case", "dozen" and "per 100" do. */
export function isBundle(unit: string): boolean {
  return BUNDLE.test(unit) || /(^|\s|\/)([2-9]|[1-9][\d.,]*\d)(\s|$)/.test(unit.replace(/[.,]0{1,2}$/, ""));
}

/** Whether a title says that the prices below it are for several pieces. */
export function pricesBundles(title: string): boolean {
  const unit = /\b(?:per|pro|je|par|por) +(.{1,20})/i.exec(title)?.[1];
  return Boolean(unit && (/^(10|12|100|1[.,]?000)\b/.test(unit) || BUNDLE.exec(unit)?.index === 0));
}
