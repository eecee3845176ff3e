export const FONTS = {
  fraunces: '"Fraunces Variable", Georgia, serif',
  playfair: '"Playfair Display Variable", Georgia, serif',
  lora: '"Lora Variable", Georgia, serif',
  inter: '"Inter Variable", system-ui, sans-serif',
  dmSans: '"DM Sans Variable", system-ui, sans-serif',
  system: "system-ui, sans-serif",
};

/** In rem, for controls. Cards are rounder in proportion. */
export const RADII = { square: 0, slight: 0.25, round: 0.625, soft: 1 };

export type Theme = {
  logoId: number | null;
  faviconId: number | null;
  brand: string;
  background: string;
  text: string;
  headingFont: keyof typeof FONTS;
  bodyFont: keyof typeof FONTS;
  radius: keyof typeof RADII;
};

export const DEFAULT_THEME: Theme = {
  logoId: null,
  faviconId: null,
  brand: "#1f4d3a",
  background: "#fbf9f5",
  text: "#1b2620",
  headingFont: "fraunces",
  bodyFont: "inter",
  radius: "round",
};

export function themeOf(site: { theme: unknown }): Theme {
  return { ...DEFAULT_THEME, ...(site.theme as Partial<Theme>) };
}

function luminance(hex: string): number {
  const channelAt = (at: number): number => {
    const channel = parseInt(hex.slice(at, at + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channelAt(1) + 0.7152 * channelAt(3) + 0.0722 * channelAt(5);
}

/** WCAG's ratio. Text needs 4.5. */
export function contrast(a: string, b: string): number {
  const first = luminance(a) + 0.05;
  const second = luminance(b) + 0.05;
  return Math.max(first, second) / Math.min(first, second);
}

/** Three chosen colours, and the shades that follow from them. Dark backgrounds work too. */
export function themeVariables({
  brand,
  background,
  text,
  headingFont,
  bodyFont,
  radius,
}: Omit<Theme, "logoId" | "faviconId">): Record<string, string> {
  const mix = (colour: string, percent: number, into: string): string =>
    `color-mix(in srgb, ${colour} ${percent}%, ${into})`;
  const isDark = luminance(background) < luminance(text);
  return {
    "--color-canvas": background,
    "--color-surface": mix("#fff", isDark ? 6 : 85, background),
    "--color-sunken": mix(text, 5, background),
    "--color-line": mix(text, 11, background),
    "--color-edge": mix(text, 48, background),
    "--color-muted": mix(text, 74, background),
    "--color-ink": text,
    "--color-brand": brand,
    "--color-brand-strong": mix(brand, 72, isDark ? "#fff" : "#000"),
    "--color-brand-soft": mix(brand, isDark ? 18 : 9, background),
    "--color-on-brand": contrast(brand, "#ffffff") >= contrast(brand, "#111111") ? "#fff" : "#111",
    "--font-display": FONTS[headingFont],
    "--font-sans": FONTS[bodyFont],
    "--radius-control": `${RADII[radius]}rem`,
    "--radius-card": `${RADII[radius] * 1.6}rem`,
    ...(isDark && {
      colorScheme: "dark",
      "--color-danger": "#ffb4a6",
      "--color-danger-soft": "#4a1a12",
      "--color-caution": "#f7d38b",
      "--color-caution-soft": "#3f2d08",
    }),
  };
}
