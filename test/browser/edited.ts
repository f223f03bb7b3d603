import {expect} from "vitest";
import type {Figure} from "./harness.js";

/** Makes an edit that must change a readout. Gives what it then shows, the polygon, and the fields' stored values. */
export async function edited(figure: Figure, readout: string, edit: () => Promise<unknown>) {
  const before = await figure.readout(readout);
  await edit();
  await expect.poll(() => figure.readout(readout), {timeout: 10_000}).not.toBe(before);
  await figure.drawn();
  return {...(await figure.state()).values, P: await figure.polygon(), shown: await figure.readout(readout)};
}
