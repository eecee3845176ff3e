export const MAX_VARIANTS = 2048;
export const MAX_OPTIONS = 6;
export const MAX_IMAGES = 250;
export const MAX_TAGS = 250;
export const MAX_TAG_LENGTH = 255;
export const MAX_RELATED = 24;
/** The limit on external ids, and on old addresses. */
export const MAX_OLD_NAMES = 20;
