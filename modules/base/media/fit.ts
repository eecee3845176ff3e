export const MAX_SIDE = 4096;

export interface Size {
  width: number;
  height: number;
}

/** The size that was asked for. A side of 0 has no limit. */
export interface Box extends Size {
  /** Cuts to the box's shape, and says what to keep. It needs both sides. */
  crop?: "focus" | "top" | "bottom";
  /** The longest that either side may come out. */
  maxSide?: number;
}

/** A picture as it is displayed, with its focal point in percent. */
export interface Subject extends Size {
  focalX: number;
  focalY: number;
}

/** The size that comes out, and the part of the upright picture that fills it. */
export interface Fit extends Size {
  region: Size & { left: number; top: number };
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The largest part with the box's shape, centred on the focal point as nearly as the edges allow. */
function regionFor(subject: Subject, box: Box): Fit["region"] {
  const width = clamp(Math.round((subject.height * box.width) / box.height), 1, subject.width);
  const height = clamp(Math.round((subject.width * box.height) / box.width), 1, subject.height);
  const focalY = box.crop === "top" ? 0 : box.crop === "bottom" ? 100 : subject.focalY;
  const start = (percent: number, part: number, whole: number): number =>
    clamp(Math.round((whole * percent) / 100 - part / 2), 0, whole - part);
  return {
    left: start(subject.focalX, width, subject.width),
    top: start(focalY, height, subject.height),
    width,
    height,
  };
}

/** Keeps the ratio and never enlarges. */
function shrink({ width, height }: Size, box: Box): Size {
  const { maxSide = MAX_SIDE } = box;
  const maxWidth = Math.min(box.width || width, width, maxSide);
  const maxHeight = Math.min(box.height || height, height, maxSide);
  // Odoo rounds a free side down, and a bounded one to the nearest pixel.
  const round = box.width && box.height ? Math.round : Math.floor;
  return maxWidth * height <= maxHeight * width
    ? { width: maxWidth, height: Math.max(1, round((height * maxWidth) / width)) }
    : { width: Math.max(1, round((width * maxHeight) / height)), height: maxHeight };
}

/** Works out the output size, and the part of the picture to keep, for a requested box. */
export function fit(subject: Subject, box: Box): Fit {
  if (!box.crop || !box.width || !box.height) {
    const region = { left: 0, top: 0, width: subject.width, height: subject.height };
    return { ...shrink(region, box), region };
  }
  const region = regionFor(subject, box);
  // The region is whole pixels and so only nearly the box's shape. A box that it covers is filled exactly.
  const fills =
    box.width <= region.width &&
    box.height <= region.height &&
    Math.max(box.width, box.height) <= (box.maxSide ?? MAX_SIDE);
  return { ...(fills ? { width: box.width, height: box.height } : shrink(region, box)), region };
}
