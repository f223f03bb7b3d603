// Vincenty's formulas on the WGS84 ellipsoid: a check that shares no code with the projection.
const {sin, cos, tan, atan, atan2, hypot, PI} = Math;
const [A, F, DEGREE] = [6378137, 1 / 298.257223563, PI / 180];
const B = A * (1 - F);

/** In meters, to a tenth of a millimeter, for points that are not nearly opposite. */
export function groundDistance([lon1, lat1], [lon2, lat2]) {
  const [u1, u2] = [lat1, lat2].map((lat) => atan((1 - F) * tan(lat * DEGREE)));
  const span = (lon2 - lon1) * DEGREE;
  for (let lambda = span, round = 0; ; round++) {
    const sinArc = hypot(cos(u2) * sin(lambda), cos(u1) * sin(u2) - sin(u1) * cos(u2) * cos(lambda));
    if (sinArc === 0) return 0;
    const cosArc = sin(u1) * sin(u2) + cos(u1) * cos(u2) * cos(lambda);
    const arc = atan2(sinArc, cosArc);
    const sinHeading = (cos(u1) * cos(u2) * sin(lambda)) / sinArc;
    const slant = 1 - sinHeading ** 2;
    const mid = slant > 0 ? cosArc - (2 * sin(u1) * sin(u2)) / slant : 0;
    const c = (F / 16) * slant * (4 + F * (4 - 3 * slant));
    lambda = span + (1 - c) * F * sinHeading * (arc + c * sinArc * (mid + c * cosArc * (2 * mid ** 2 - 1)));
    if (round < 5) continue;
    const k = (slant * (A * A - B * B)) / (B * B);
    const first = 1 + (k / 16384) * (4096 + k * (-768 + k * (320 - 175 * k)));
    const second = (k / 1024) * (256 + k * (-128 + k * (74 - 47 * k)));
    const inner = cosArc * (2 * mid ** 2 - 1) - (second / 6) * mid * (4 * sinArc ** 2 - 3) * (4 * mid ** 2 - 3);
    return B * first * (arc - second * sinArc * (mid + (second / 4) * inner));
  }
}

/** Points along a ring's edges, which are straight in degrees and go the short way. */
export function pointsOnEdges(ring, each) {
  return ring.flatMap(([lon, lat], i) => {
    const [nextLon, nextLat] = ring[(i + 1) % ring.length];
    const east = ((nextLon - lon + 540) % 360) - 180;
    return Array.from({length: each}, (_, k) => [lon + (east * k) / each, lat + ((nextLat - lat) * k) / each]);
  });
}

/** The points that no center reaches, even as the crow flies. */
export function outOfReach(points, centers, radius) {
  const isNear = (point, center) =>
    Math.abs(point[1] - center[1]) * 110_000 < radius && groundDistance(point, center) <= radius + 1e-4;
  // A sphere is close enough to rule out most centers cheaply.
  const inSpace = ([lon, lat]) => [cos(lat * DEGREE) * cos(lon * DEGREE), cos(lat * DEGREE) * sin(lon * DEGREE)];
  const seats = centers.map(inSpace);
  let last = 0;
  return points.filter((point) => {
    if (isNear(point, centers[last])) return false;
    const [x, y] = inSpace(point);
    const found = centers.findIndex(
      (center, i) => Math.abs(seats[i][0] - x) + Math.abs(seats[i][1] - y) < (2 * radius) / B && isNear(point, center)
    );
    last = Math.max(found, 0);
    return found < 0;
  });
}
