import {crossings} from "../../lib/coloring/crossings.js";
import {figure, inset} from "../kit.js";
import {brushFields, drawBrush, paintStroke, pickedColor} from "./brush.js";
import {CROSSED, POND} from "./examples.js";
import {drawColoring, drawDisks, FILL, namesOf, radiusSlider, requireCover} from "./layers.js";
import {COLOR_TONES} from "./painting.js";
import {drawRing, frameAround, hoopFor} from "./ring.js";

export function crossingFigure(): HTMLElement {
  return figure({
    id: "crossing",
    title: "A colored boundary in which two colors cross",
    polygon: POND.polygon,
    fields: {...brushFields(CROSSED, [7.8, 6.12], 2), radius: radiusSlider(POND.radius)},
    presets: {free: {label: "Crossing-free", values: {cover: POND.cover}}},
    tones: COLOR_TONES,
    side: inset({title: "The same blocks on a ring, with chords between those of one color"}),
    readouts: {blocks: {label: "blocks", key: "blocks"}, pairs: "pairs that cross"},
    checks: {free: "Crossing-free"},
    buttons: FILL,
    noteLines: 1,
    paint: (stroke, context) => paintStroke(stroke, context),
    draw(frame) {
      const {P, state, scene, side, readout, check, note} = frame;
      const {cover, radius} = state;
      const blocks = cover.coloring(radius);
      drawDisks(scene, P, cover, radius, [pickedColor(state)]);
      drawColoring(scene, P, cover, blocks);
      drawBrush(frame);
      side(frameAround(1.12), (ring) => drawRing(ring, hoopFor(P, blocks), blocks, {tones: cover.tones}));
      if (!requireCover(frame, blocks)) return;

      const pairs = crossings(blocks);
      readout("blocks", blocks.length);
      readout("pairs", pairs.length);
      check("free", pairs.length === 0);
      const named = pairs.slice(0, 6).map(({colors, pockets}) => `${namesOf(colors)} (ℓ = ${pockets})`);
      note(
        pairs.length === 0 ? "No two chords cross." : `Crossing: ${named.join("; ")}${pairs.length > 6 ? "; …" : "."}`
      );
    }
  });
}
