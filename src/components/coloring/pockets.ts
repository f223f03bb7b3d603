import {colorsIn, colorsOf, pockets} from "../../lib/coloring/blocks.js";
import {pocketsHolding} from "../../lib/coloring/crossings.js";
import {figure, ringOf} from "../kit.js";
import {brushFields, drawBrush, paintStroke, pickedColor} from "./brush.js";
import {CROSSED, FORK, POND} from "./examples.js";
import {drawColoring, drawDisks, FILL, namesOf, radiusSlider, requireCover} from "./layers.js";
import {COLOR_TONES} from "./painting.js";

const pocketName = (index: number): string => String.fromCharCode(65 + (index % 26));

export function pocketsFigure(): HTMLElement {
  return figure({
    id: "pockets",
    title: "A colored boundary, and the pockets of one color",
    polygon: FORK.polygon,
    aspect: 1.6,
    include: ringOf("-0.3,-0.4 10.6,8"),
    fields: {...brushFields(FORK.cover, [4.1, 4.86]), radius: radiusSlider(2)},
    presets: {
      crossed: {
        label: "A color in two pockets",
        polygon: POND.polygon,
        values: {cover: CROSSED, radius: POND.radius, color: 1, brush: [2.4, 6.14]}
      }
    },
    tones: {...COLOR_TONES, pockets: "ink"},
    readouts: {blocks: "blocks of this color", pockets: {label: "pockets", key: "pockets"}},
    checks: {apart: "Every other color keeps to one of these pockets"},
    buttons: FILL,
    noteLines: 1,
    paint: (stroke, context) => paintStroke(stroke, context),
    draw(frame) {
      const {P, state, scene, readout, check, note} = frame;
      const {cover, radius} = state;
      const blocks = cover.coloring(radius);
      const color = pickedColor(state);
      drawDisks(scene, P, cover, radius, [color]);
      drawColoring(scene, P, cover, blocks);
      drawBrush(frame);
      if (!requireCover(frame, blocks)) return;

      const found = pockets(blocks, color);
      found.forEach((pocket, i) => {
        scene.stretch(P, pocket, {
          key: "pockets",
          width: 1.5,
          offset: scene.view.width < 500 ? 15 : 24,
          label: `pocket ${pocketName(i)}`
        });
      });
      const spread = colorsOf(blocks).filter((other) => pocketsHolding(blocks, color, other) > 1);
      const own = blocks.filter((block) => block.color === color).length;
      readout("blocks", own);
      readout("pockets", found.length);
      if (own === 0) return note(`Color ${color + 1} is not in use. Paint with it, inside its disk.`);
      check(
        "apart",
        spread.length === 0,
        spread.length > 0 ? `In more than one pocket: ${namesOf(spread)}` : undefined
      );
      const contents = found.map((pocket, i) => `${pocketName(i)} holds ${namesOf(colorsIn(blocks, pocket))}`);
      note(found.length === 0 ? "One color has the whole boundary." : `Pocket ${contents.join("; ")}.`);
    }
  });
}
