import {countDisks} from "../../lib/cover/count.js";
import {globalGreedy} from "../../lib/cover/rivals/global-greedy.js";
import type {GlobalDisk} from "../../lib/cover/rivals/global-greedy.js";
import {coveredLength} from "../../lib/cover/rivals/yardstick.js";
import {verify} from "../../lib/cover/verify.js";
import {polygon} from "../../lib/polygon/polygon.js";
import {foldedRoom} from "../../lib/shapes/foldings.js";

export interface FoldingsRun {
  /** Each with what the upper of the three disks would have gained in its round. */
  readonly disks: (GlobalDisk & {readonly passedOver: number})[];
  readonly contiguous: number;
  readonly covered: boolean;
}

self.onmessage = ({data: k}: MessageEvent<number>) => {
  const {ring, centers} = foldedRoom(k);
  const P = polygon(ring);
  const disks = globalGreedy(P);
  const chosen = disks.map(({center}) => center);
  const run: FoldingsRun = {
    disks: disks.map((disk, round) => {
      const earlier = chosen.slice(0, round);
      return {...disk, passedOver: coveredLength(P, [...earlier, centers[0]]) - coveredLength(P, earlier)};
    }),
    contiguous: countDisks(P),
    covered: verify(P, centers).covered && verify(P, chosen).covered
  };
  self.postMessage(run);
};
