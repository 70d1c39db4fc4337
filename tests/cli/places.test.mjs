// Pictures of places: given cameras and suns, the plan, and the land round the town.
import assert from "node:assert/strict";
import fs from "node:fs";
import test from "node:test";
import { PNG } from "pngjs";
import { build, collection, feature, near, polygon, refuses, rules, square, write } from "./harness.mjs";

const [WIDTH, HEIGHT] = [120, 80];

function render(...words) {
  build(...words, "-o", "p.png", "--size", `${WIDTH}x${HEIGHT}`, "--samples", "3");
  const { data } = PNG.sync.read(fs.readFileSync("p.png"));
  return Array.from({ length: WIDTH * HEIGHT }, (_, i) => ({ x: i % WIDTH, y: Math.floor(i / WIDTH), r: data[4 * i], g: data[4 * i + 1], b: data[4 * i + 2] }));
}

const isRed = ({ r, g, b }) => r > 1.5 * g + 10 && r > 1.5 * b + 10;
const isGreen = ({ r, g, b }) => g > 1.2 * r && g > 1.2 * b;
const isBlue = ({ r, g, b }) => b > 1.5 * r + 10 && b > 1.5 * g + 10;

// Left, top, right and bottom, in pixels.
function bounds(pixels) {
  const [xs, ys] = [pixels.map((it) => it.x), pixels.map((it) => it.y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

const rule = (symbol, successor, role) => `<rule id="${symbol.toLowerCase()}" symbol="${symbol}"${role ? ` role="${role}"` : ""}><do>${successor}</do></rule>`;
const tower = rule("Lot", `color("#ff0000") extrude(10) Tower`);
const footprints = (...rings) => write("lots.geojson", collection(rings.map((ring, id) => feature({ id }, polygon(ring)))));
const local = (...rings) => [footprints(...rings), "--crs", "local"];
const cube = () => [...local(square(0, 0, 10)), ...rules(tower)];

// All the ground is green, and `more` adds to its rules.
const SURFACES = ["Land", "Plot", "Floor", "Approach", "Street", "Junction", "StreetMargin", "Pavement"];
const meadow = (more = "") => rules(tower + SURFACES.map((it) => rule(`Ground${it}`, `color("#40a040")`, "ground")).join("") + more);

// It rises by 1 in 5 toward the north, from 100 m at the origin.
function hillside() {
  const rows = Array.from({ length: 41 }, (_, row) => Array(41).fill(100 + 0.2 * (1000 - 50 * row)).join(" "));
  return ["--terrain", write("hill.asc", `ncols 41\nnrows 41\nxllcenter -1000\nyllcenter -1000\ncellsize 50\n${rows.join("\n")}\n`)];
}

// With a field of 90 degrees, a metre at a distance of 20 m is 3 pixels.
test("a cube lands where perspective puts it", () => {
  for (const camera of ["3,-20,4:3,0,4:90", "3,-20,4@0:90"]) {
    near(bounds(render(cube(), "--camera", camera).filter(isRed)), [60 - 3 * 3, 40 - 3 * 6, 60 + 3 * 7, 40 + 3 * 4], 1);
  }
  near(bounds(render(cube(), "--camera", "-20,2@90:90").filter(isRed)), [60 - 3 * 8, 40 - 3 * 8.3, 60 + 3 * 2, 40 + 3 * 1.7], 1);
});

// On the equator, a ten-thousandth of a degree is 11.13 m east and 11.06 m north.
test("a camera is placed by longitude and latitude", () => {
  const pixels = render(footprints(square(30, 0, 1e-4)), rules(tower), "--camera", "30,-0.0002,5@0:90");
  const scale = 60 / 22.12;
  near(bounds(pixels.filter(isRed)), [60, 40 - 5 * scale, 60 + 11.13 * scale, 40 + 5 * scale], 1);
});

test("a camera's height counts from the terrain under it", () => {
  const pixels = render(cube(), hillside(), "--camera", "3,-20,8@0:90");
  const [left, , right, bottom] = bounds(pixels.filter(isRed));
  // The eye is at 96 + 8 m, and the south wall meets the ground at 100 m.
  near([left, right, bottom], [60 - 3 * 3, 60 + 3 * 7, 40 + 3 * 4], 1);
});

// From 60 m above its middle, a metre on the ground is a pixel.
test("a shadow falls away from the sun, as far as its height says", () => {
  const shadow = (sun) => {
    const pixels = render(cube(), "--camera", "5,5,60@0,-90:90", "--sun", sun);
    return bounds(pixels.filter((it) => it.r < 0.8 * pixels[0].r && it.g > 0.6 * it.r));
  };
  near(shadow("180,45").slice(0, 3), [55, 35 - 10, 65], 1.5);
  near(shadow("270,26.565").slice(1), [35, 65 + 20, 45], 1.5);
});

test("a low sun is warmer", () => {
  const warmth = (sun) => {
    const { r, b } = render("--rect", "10x10", rules(rule("Lot", `color("#808080") extrude(10) A`)), "--camera", "5,-9,5@0", "--sun", sun)[40 * WIDTH + 60];
    return r / b;
  };
  assert.ok(warmth("180,5") > 1.15 * warmth("180,40"));
});

test("the plan has north up, east to the right, and no perspective", () => {
  const colored = rules(rule("Lot", `case geometry.area > 200: color("#ff0000") extrude(60) A else: color("#0000ff") extrude(1) A`));
  const pixels = render(local(square(0, 0, 20), square(50, 30, 10)), colored, "--view", "plan", "--sun", "0,90");
  const [red, blue] = [bounds(pixels.filter(isRed)), bounds(pixels.filter(isBlue))];
  const scale = (blue[2] - red[0]) / 60;
  const at = (east, north) => [60 + scale * (east - 30), 40 - scale * (north - 20)];
  near(red, [...at(0, 20), ...at(20, 0)], 1.5);
  near(blue, [...at(50, 40), ...at(60, 30)], 1.5);
});

test("the n-th camera is for the n-th picture, and auto keeps the view", () => {
  const small = [...cube(), "--size", "24x16", "--samples", "1"];
  build(small, "-o", "a.png", "-o", "b.png", "-o", "c.png", "--camera", "auto", "--camera", "5,-20@0");
  build(small, "-o", "usual.png");
  const [a, b, c, usual] = ["a", "b", "c", "usual"].map((it) => fs.readFileSync(`${it}.png`));
  assert.ok(a.equals(usual) && b.equals(c) && !a.equals(b));
});

test("bad cameras and suns are refused, with the form", () => {
  for (const camera of ["1,2", "1,2:3", "1,2,3,4@0", "1,2@", "1,2:1,2", "1,2,0@0", "1,2@0,91", "1,2@0:180", "1,2@0:60x"]) {
    refuses(2, /--camera needs LON,LAT.*@BEARING/, cube(), "-o", "p.png", "--camera", camera);
  }
  refuses(2, /--sun needs BEARING,HEIGHT.*2026-06-21T15:30/, cube(), "-o", "p.png", "--sun", "noon");
  refuses(2, /not above the horizon/, cube(), "-o", "p.png", "--sun", "180,-5");
  refuses(1, /no place on the Earth/, cube(), "-o", "p.png", "--sun", "2026-06-21T12:00");
  const onEarth = [footprints(square(8, 50, 1e-4)), ...rules(tower), "-o", "p.png"];
  refuses(1, /17 degrees below the horizon/, onEarth, "--sun", "2026-06-21T00:00");
  refuses(1, /longitude first/, onEarth, "--camera", "50,8@0");
});

test("the land goes on from the cells without an edge, on the flat and on a hillside", () => {
  for (const terrain of [[], hillside()]) {
    // The cells end at 128 m, which runs through the middle of the picture.
    const pixels = render(local(square(0, 0, 10)), meadow(), terrain, "--camera", "100,60,12:128,60,0:40", "--sun", "180,50");
    const greens = pixels.map((it) => it.g);
    assert.ok(pixels.every(isGreen) && Math.max(...greens) - Math.min(...greens) < 12, `${Math.min(...greens)} to ${Math.max(...greens)}`);
  }
});

test("far hills rise over the horizon, with and without the ground", () => {
  for (const flags of [[], ["--no-ground"]]) {
    const column = render(local(square(0, 0, 10)), meadow(), hillside(), flags, "--camera", "30,0@0:90").filter((it) => it.x === 60);
    const isSky = ({ r, b }) => b > r + 5 && b > 190;
    near(column.findLastIndex(isSky) + 1, 40 - 60 * 0.2, 1);
  }
});

// A blue box so many metres wide, in each square of 8 m.
const thicket = (width) => rule("GroundSpot", `s(${width}, 9, ${width}) t(${-width / 2}, 0, ${-width / 2}) primitiveCube() color("#0000ff") standOnGround() Crown`, "plant");

// The share of the red tower's bounds that is blue.
function shareHidden(pixels) {
  const [left, top, right, bottom] = bounds(pixels.filter(isRed));
  const within = pixels.filter(({ x, y }) => x > left && x < right - 1 && y >= top && y < bottom);
  assert.ok(within.length > 0.15 * WIDTH * HEIGHT, `only ${within.length} pixels`);
  return within.filter(isBlue).length / within.length;
}

test("an elevation leaves out the trees before the front", () => {
  assert.equal(shareHidden(render(local(square(0, 0, 10)), meadow(thicket(3)), "--view", "elevation")), 0);
});

test("the street view sees the front between trees, also on a hillside", () => {
  for (const terrain of [[], hillside()]) {
    const hidden = shareHidden(render(local(square(0, 0, 10)), meadow(thicket(2)), terrain, "--view", "street"));
    assert.ok(hidden < 0.2, `${hidden}`);
  }
});

test("trees look alike as instances and as copies, and on any number of threads", () => {
  const words = [...local(square(0, 0, 10)), ...meadow(thicket(4)), ...hillside(), "--camera", "60,-60,40:0,0"];
  const [one, three, copies] = [["-j1"], ["-j3"], ["--ground", "-o", "p.glb"]].map((it) => render(words, it));
  assert.deepEqual(one, three);
  assert.ok(one.filter(isBlue).length > 1000);
  assert.ok(one.filter((it, i) => isBlue(it) !== isBlue(copies[i]) || Math.abs(it.b - copies[i].b) > 40).length < 0.01 * WIDTH * HEIGHT);
});

test("water mirrors less than glass when seen from above, and the sky when seen from low down", () => {
  const seen = (role, camera) => render(local(square(0, 0, 10)), rules(tower + rule("GroundLand", `material("#000000", 0.1)`, role)), "--camera", camera)[40 * WIDTH + 60].b;
  assert.ok(seen("water", "80,80,9@0,-90") < 0.7 * seen("ground", "80,80,9@0,-90"));
  assert.ok(seen("water", "80,80,2@90,-7") > 2 * seen("water", "80,80,9@0,-90"));
});

test("where the detail is lowered, the ground before a camera gets it back", () => {
  const lots = local(...Array.from({ length: 400 }, (_, i) => square(12 * (i % 20), 12 * Math.floor(i / 20), 10)));
  const costly = rule("Lot", `case lod == 3: extrude(10) comp(f) { side: grid(x: {0.16}*, y: {0.16}*) { A } } else: extrude(10) A`);
  const land = rule("GroundLand", `case lod == 3: color("#ff0000") else: color("#0000ff")`);
  assert.ok(isRed(render(lots, rules(costly + land), "--camera", "-115,-115,5@0,-90")[40 * WIDTH + 60]));
  assert.ok(JSON.parse(fs.readFileSync("report.json")).lod < 3);
});
