// A small OSM village on the equator, and a hillside under it. Places are in metres east and north.
import { write } from "./harness.mjs";
import { xml } from "./osm_files.mjs";

// Of a degree on WGS 84's equator.
const METRES = [111319.49, 110574.28];

// Ways that name one place share its node.
export function osmOf({ ways = [], points = [] }) {
  const nodes = new Map();
  const node = ([x, y]) => {
    nodes.set(`${x} ${y}`, nodes.get(`${x} ${y}`) ?? { type: "node", id: nodes.size + 1, lon: (x / METRES[0]).toFixed(7), lat: (y / METRES[1]).toFixed(7) });
    return nodes.get(`${x} ${y}`);
  };
  points.forEach(([tags, at]) => (node(at).tags = tags));
  const lines = ways.map(([tags, places], i) => ({ type: "way", id: i + 1, tags, nodes: places.map((at) => node(at).id) }));
  return xml([...nodes.values(), ...lines]);
}

// An ESRI grid of 2 m cells, in degrees.
export function rasterOf(name, height, reach = 420) {
  const size = 2 / METRES[0];
  const centres = Array.from({ length: reach }, (_, i) => (i + 0.5 - reach / 2) * size);
  const rows = [...centres].reverse().map((lat) => centres.map((lon) => height(lon * METRES[0], lat * METRES[1]).toFixed(3)).join(" "));
  const corner = (-reach / 2) * size;
  return write(name, `ncols ${reach}\nnrows ${reach}\nxllcorner ${corner}\nyllcorner ${corner}\ncellsize ${size}\n${rows.join("\n")}\n`);
}

// Where a run's output has a place.
export const placer = ({ origin }) => ([x, y]) => [x - origin.longitude * METRES[0], y - origin.latitude * METRES[1]];

export const box = (x, y, width, depth) => [[x, y], [x + width, y], [x + width, y + depth], [x, y + depth], [x, y]];
const house = (x, y) => [{ building: "house" }, box(x, y, 11, 9)];

// The high street runs east along y = 0, and a lane crosses it at x = 20.
export const village = {
  ways: [
    [{ highway: "secondary", lanes: "2" }, [[-170, 0], [20, 0], [170, 0]]],
    [{ highway: "residential" }, [[20, -90], [20, 0], [20, 40], [45, 75], [90, 90]]],
    [{ highway: "footway" }, [[-20, 0], [-25, 40], [20, 40]]],
    [{ highway: "service", tunnel: "yes" }, [[-100, -30], [-100, -80]]],
    [{ leisure: "park" }, box(-70, 35, 40, 30)],
    [{ natural: "water" }, box(-75, -70, 30, 20)],
    [{ landuse: "forest" }, box(50, -70, 45, 35)],
    [{ barrier: "hedge" }, [[-60, -30], [0, -30], [30, -30]]],
    [{ natural: "tree_row" }, [[-90, -6], [60, -6]]],
    ...[-80, -55, -10, 35, 60].map((x) => house(x, 14)),
    ...[-60, -35, 40].map((x) => house(x, -23)),
  ],
  points: [
    [{ natural: "tree" }, [-50, 50]],
    [{ natural: "tree" }, [-40, 0.5]],
    [{ natural: "tree" }, [-75, 18]],
    [{ highway: "street_lamp" }, [20.5, -50]],
  ],
};

export const hillside = (x, y) => 100 + 0.05 * x + 0.15 * y + 1.5 * Math.sin(x / 23) * Math.cos(y / 31);
