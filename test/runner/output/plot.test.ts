import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { plot } from "../../../runner/reports/plot.js";

const draw = async (series, scale = "log") => {
  const svg = await plot({ title: 'a "<b>" & c', x: { label: "n" }, y: { label: "error", scale }, series });
  return { svg, image: new DOMParser().parseFromString(svg, "image/svg+xml") };
};

test("labels stay text, and the legend is inside the image", async () => {
  const label = "</text><script>alert(1)</script> & more";
  const { svg, image } = await draw([
    {
      label,
      style: "line",
      points: [
        [1, 1e-16],
        [2, 1e3],
      ],
    },
  ]);
  const texts = [...image.querySelectorAll("text")].map((text) => text.textContent);
  expect(texts).toEqual(expect.arrayContaining([label, 'a "<b>" & c', "n", "error", "1e-15"]));
  expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).not.toMatch(/<script|<b>/);
});

test("points that an axis cannot show are left out", async () => {
  const series = [{ label: "a", points: [1, 0, -1, Infinity, Number.NaN, 100].map((y, x) => [x, y]) }];
  for (const [scale, points] of [
    ["log", 2],
    ["linear", 4],
  ]) {
    const { svg, image } = await draw(series, scale);
    expect(image.querySelectorAll("circle")).toHaveLength(points + 1); // one is the legend's
    expect(svg).not.toMatch(/NaN|Infinity/);
  }
  expect((await draw([{ label: "a", points: [] }])).svg).not.toMatch(/NaN|Infinity/);
  await expect(draw([])).rejects.toThrow("has no series");
});
