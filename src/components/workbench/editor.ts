import {between, euclidean} from "../../lib/plane/point.js";
import type {Point} from "../../lib/plane/point.js";
import type {Banner} from "../kit/banner.js";
import {carry} from "../kit/carry.js";
import {Editor} from "../kit/editor.js";
import {CROWDED, SHORTEST_SPLIT, SPACING, vertexId} from "../kit/handles.js";
import type {Handle} from "../kit/handles.js";
import type {MapView} from "../map/types.js";
import type {Bench} from "./bench.js";
import type {Centers} from "./centers.js";
import {fromChart} from "./chart.js";

/** The most vertices that any figure takes. */
const MOST_CARRIED = 5000;

/** The kit's editor, for several outlines of any size under a view that pans and zooms. */
export class MapEditor extends Editor {
  constructor(
    private readonly bench: Bench,
    private readonly centers: Centers,
    map: MapView,
    banner: Banner,
    onSelect: () => void
  ) {
    super({
      model: bench,
      svg: map.overlay,
      banner,
      view: () => map.view,
      editable: () => true,
      points: () => centers.handles(),
      paint: () => undefined,
      // A stray click should not cost the reader the computed cover.
      addAt: (at, reach) => (bench.now.work.centers ? centers.addedAt(at, reach) : undefined),
      onSelect: () => {
        const handle = this.selected();
        if (handle && !map.overlay.classList.contains("dragging")) map.reveal(handle.at);
        onSelect();
      }
    });
  }

  /** The keyboard knows only the vertex, and not where its outline ends. */
  override split({index = 0}: Handle): Handle | undefined {
    return super.split(this.midpoint(index));
  }

  override finish(handle?: Handle): void {
    const {bench} = this;
    if (bench.changing && handle?.kind === "vertex") {
      const {ring} = bench.outlineAt(handle.index ?? 0);
      if (ring.length <= MOST_CARRIED) carry(ring);
    }
    bench.settle();
  }

  /** Where the selected point is, in the file's coordinates. */
  describeSelected(): string {
    const handle = this.selected();
    if (!handle) return "";
    const {chart} = this.bench.now;
    const [x, y] = fromChart(chart, handle.at);
    if (chart.frame.kind === "planar") return `x ${Number(x.toPrecision(9))}, y ${Number(y.toPrecision(9))}`;
    return `longitude ${x.toFixed(6)}, latitude ${y.toFixed(6)}`;
  }

  /** Those in sight, thinned out where they would hide the picture. The current and the hovered one always show. */
  protected override shownHandles(): Handle[] {
    const {toScreen, width, height} = this.host.view();
    const {ring: vertices, outlines} = this.bench.now;
    const inSight = ([x, y]: Point): boolean => x >= 0 && y >= 0 && x <= width && y <= height;
    const thinning = (count: number): ((pixel: Point) => boolean) => {
      const taken = new Set<number>();
      return (pixel) => {
        if (!inSight(pixel)) return false;
        const cell = Math.floor(pixel[0] / SPACING) + 1e4 * Math.floor(pixel[1] / SPACING);
        return count <= CROWDED || taken.size < taken.add(cell).size;
      };
    };
    const wanted = [this.current, this.hovered];
    const wantedVertices = wanted.map((id) => Number(/^vertex-(\d+)/.exec(id ?? "")?.[1]));

    const centers = this.centers.handles();
    const roomForCenter = thinning(centers.length);
    const handles = centers.filter(({id, at}) => roomForCenter(toScreen(at)) || wanted.includes(id));
    const [roomForVertex, roomForMidpoint] = [thinning(vertices.length), thinning(vertices.length)];
    for (const {ring, first} of outlines) {
      let pixel = ring.length > 0 ? toScreen(ring[0]) : undefined;
      for (let i = 0; pixel && i < ring.length; i++) {
        const next = toScreen(ring[(i + 1) % ring.length]);
        if (roomForVertex(pixel) || wantedVertices.includes(first + i)) handles.push(this.vertex(first + i));
        if (euclidean(pixel, next) > SHORTEST_SPLIT && roomForMidpoint(between(pixel, next, 0.5)))
          handles.push(this.midpoint(first + i));
        pixel = next;
      }
    }
    return handles;
  }

  protected override vertex(index: number): Handle {
    const {bench} = this;
    return {
      id: vertexId(index),
      kind: "vertex",
      index,
      at: bench.now.ring[index],
      name: `vertex ${index + 1} of ${bench.now.ring.length}`,
      move: (to) => bench.spliced(index, 0, 1, to),
      remove: bench.outlineAt(index).ring.length > 3 ? () => bench.spliced(index, 0, 1) : undefined
    };
  }

  private midpoint(index: number): Handle {
    const {ring, first} = this.bench.outlineAt(index);
    return {
      id: `midpoint-${index}`,
      kind: "midpoint",
      index,
      at: between(ring[index - first], ring[(index - first + 1) % ring.length], 0.5),
      move: (to) => this.bench.spliced(index, 1, 0, to)
    };
  }
}
