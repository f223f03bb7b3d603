// All that a figure needs, but for the side plot (kit/plot.ts), whose scales only some pages should pay for.
export {drawBlocks, drawCover, neighborTones} from "./kit/blocks.js";
export type {Block} from "./kit/blocks.js";
export {choice, slider, toggle} from "./kit/controls.js";
export {data, isNumberIn, isPoint, isRecord} from "./kit/field.js";
export type {Field} from "./kit/field.js";
export {diagram, figure} from "./kit/figure.js";
export {PALETTE} from "./kit/marks.js";
export type {Style, Tone} from "./kit/marks.js";
export {inset, picture} from "./kit/picture.js";
export {player} from "./kit/player.js";
export {boundaryPoint, boundaryPoints, freePoint, insidePoint, insidePoints} from "./kit/points.js";
export {pseudocode} from "./kit/pseudocode.js";
export type {Scene} from "./kit/scene.js";
export {SHAPES} from "./kit/shapes.js";
export {ringOf} from "./kit/view.js";
export type {Ring} from "./kit/view.js";
