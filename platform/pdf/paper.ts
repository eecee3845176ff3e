/** A4, in points. It is not in sheet.ts, so that importing it does not load the PDF libraries. */
export const PAGE_WIDTH = 595;
export const PAGE_HEIGHT = 842;
export const MARGIN = 50;
export const TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;
