import {crossingNumber} from "../../lib/coloring/crossings.js";
import {pathBetween} from "../../lib/geodesic/path.js";
import {locatePosition} from "../../lib/polygon/locate.js";
import {lengthTo, positionAtLength, stretchLength} from "../../lib/polygon/position.js";
import {figure} from "../kit.js";
import {POND} from "./examples.js";
import {drawColoring, FILL, radiusSlider, requireCover} from "./layers.js";
import {COLOR_TONES, paintingField} from "./painting.js";

const SPOKES = 90;

export function nearestCenterFigure(): HTMLElement {
  return figure({
    id: "nearest-center",
    title: "Each boundary point in the color of its nearest center, with the paths to it",
    polygon: POND.polygon,
    fields: {cover: paintingField(POND.cover), radius: radiusSlider(4.2)},
    tones: COLOR_TONES,
    readouts: {crossings: "crossing number", blocks: {label: "blocks", key: "blocks"}},
    buttons: FILL,
    draw(frame) {
      const {P, state, scene, readout} = frame;
      const {cover, radius} = state;
      const blocks = cover.coloring(radius);
      for (const block of blocks) {
        const length = stretchLength(P, block);
        const count = Math.ceil((SPOKES * length) / P.perimeter);
        for (let i = 0.5; i < count; i++) {
          const end = locatePosition(P, positionAtLength(P, lengthTo(P, block.from) + (length * i) / count));
          const style = {key: `color-${block.color}`, tone: cover.tones[block.color], width: 1, opacity: 0.55};
          scene.path(pathBetween(P, cover.centers[block.color], end), style);
        }
      }
      drawColoring(scene, P, cover, blocks);
      if (!requireCover(frame, blocks)) return;
      readout("crossings", crossingNumber(blocks));
      readout("blocks", blocks.length);
    }
  });
}
