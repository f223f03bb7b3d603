import {expect} from "vitest";
import {cornerAfter, neighborAt, triangleOnEdge} from "../../lib/polygon/mesh.js";
import {side} from "./reference.js";

/** Clockwise triangles that glue along the ring's diagonals and edges tile the polygon: nothing more needs checking. */
export function validateMesh({mesh, vertices, size}) {
  const faults = [];
  let walls = 0;
  for (let triangle = 1; triangle < size - 1; triangle++) {
    const corners = [mesh.low[triangle], triangle, mesh.high[triangle]];
    if (side(...corners.map((corner) => vertices[corner])) >= 0) faults.push(`${triangle} is not clockwise`);
    for (const a of corners) {
      const b = cornerAfter(mesh, triangle, a);
      const neighbor = neighborAt(mesh, triangle, a);
      const glued =
        neighbor === 0
          ? b === (a + 1) % size && triangleOnEdge(mesh, a) === triangle
          : [mesh.low[neighbor], neighbor, mesh.high[neighbor]].includes(b) &&
            cornerAfter(mesh, neighbor, b) === a &&
            neighborAt(mesh, neighbor, b) === triangle;
      if (neighbor === 0) walls++;
      if (!glued) faults.push(`side ${a} of ${triangle} is loose`);
    }
  }
  expect({faults, walls}).toEqual({faults: [], walls: size});
}
