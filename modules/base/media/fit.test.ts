import fc from "fast-check";
import { expect, test } from "vitest";
import { fit, MAX_SIDE, type Box } from "./fit";

const photo = { width: 1800, height: 1200, focalX: 50, focalY: 50 };

test.for<[Box, number, number]>([
  [{ width: 600, height: 0 }, 600, 400],
  [{ width: 0, height: 101 }, 151, 101],
  [{ width: 100, height: 0 }, 100, 66],
  [{ width: 100, height: 100 }, 100, 67],
  [{ width: 5000, height: 5000 }, 1800, 1200],
  [{ width: 0, height: 0 }, 1800, 1200],
  [{ width: 1, height: 0 }, 1, 1],
  [{ width: 500, height: 500, maxSide: 128 }, 128, 85],
  [{ width: 300, height: 300, crop: "focus" }, 300, 300],
  [{ width: 300, height: 0, crop: "focus" }, 300, 200],
  [{ width: 5000, height: 5000, crop: "focus" }, 1200, 1200],
])("%o gives %i by %i", ([box, width, height]) => {
  expect(fit(photo, box)).toMatchObject({ width, height });
});

const side = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 9000 }));
const percent = fc.integer({ min: 0, max: 100 });
const subjects = fc.record({ width: side, height: side, focalX: percent, focalY: percent });
const sideOrFree = fc.oneof(fc.constant(0), side, side);

test("a picture fits its box, keeps its ratio, and is as large as it may be", () => {
  fc.assert(
    fc.property(subjects, fc.record({ width: sideOrFree, height: sideOrFree }), (subject, box) => {
      const { width, height, region } = fit(subject, box);
      const maxWidth = Math.min(subject.width, box.width || Infinity, MAX_SIDE);
      const maxHeight = Math.min(subject.height, box.height || Infinity, MAX_SIDE);
      const scale = Math.min(maxWidth / subject.width, maxHeight / subject.height);
      expect(region).toEqual({ left: 0, top: 0, width: subject.width, height: subject.height });
      expect(width >= 1 && width <= maxWidth && height >= 1 && height <= maxHeight).toBe(true);
      expect(width === maxWidth || height === maxHeight).toBe(true);
      expect(Math.abs(width - subject.width * scale)).toBeLessThan(1);
      expect(Math.abs(height - subject.height * scale)).toBeLessThan(1);
    }),
  );
});

test("a crop stays inside the picture, holds the focal point, and fills any box that it covers", () => {
  fc.assert(
    fc.property(subjects, fc.record({ width: side, height: side }), (subject, box) => {
      const { region, ...size } = fit(subject, { ...box, crop: "focus" });
      for (const [axis, start, focal] of [
        ["width", region.left, subject.focalX],
        ["height", region.top, subject.focalY],
      ] as const) {
        const end = start + region[axis];
        const point = (subject[axis] * focal) / 100;
        expect(start >= 0 && end <= subject[axis] && start <= point && point <= end).toBe(true);
        expect(size[axis]).toBeGreaterThan(0);
        expect(size[axis]).toBeLessThanOrEqual(Math.min(box[axis], region[axis], MAX_SIDE));
      }
      expect(region.width === subject.width || region.height === subject.height).toBe(true);
      if (
        box.width <= Math.min(subject.width, MAX_SIDE) &&
        box.height <= Math.min(subject.height, MAX_SIDE)
      ) {
        expect(size).toEqual(box);
      }
    }),
  );
});
