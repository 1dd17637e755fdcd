/* exported typeset, nearest, fitLine */

/**
 * Writes a number for reading, as in −0.25 or 3×10⁻⁴.
 * @param {number} value
 * @param {number} digits
 * @returns {string}
 */
function typeset(value, digits) {
  const rounded = Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e7);
  const [mantissa, power] = (plain ? String(rounded) : rounded.toExponential()).split("e");
  const raised = [...String(Number(power))].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻");
  return mantissa.replace("-", "−") + (plain ? "" : "×10" + raised.join(""));
}

/**
 * Returns the first of the items at the least distance, or nothing if there are no items.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} distance
 * @returns {T | undefined}
 */
function nearest(items, distance) {
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best), items[0]);
}

/**
 * Fits a line to a stretch of time by least squares, as the program's own charts do. A logarithmic
 * axis counts in natural logarithms. Each point counts for the width that it stands for, since
 * steps and samples are uneven.
 * @param {ChartData} chart
 * @param {Curve} curve
 * @param {number} from
 * @param {number} to
 * @returns {Fit | undefined} Nothing if fewer than two places lie in the stretch.
 */
function fitLine(chart, curve, from, to) {
  /** @type {(axis: Axis, value: number) => number} */
  const straightened = (axis, value) => (axis.log ? Math.log(value) : value);
  const places = curve.points
    .filter((point) => point.t >= from && point.t <= to)
    .map((point) => ({
      x: straightened(chart.across, point.x),
      y: straightened(chart.up, point.y ?? NaN),
    }))
    .filter((place) => Number.isFinite(place.x + place.y))
    .sort((one, other) => one.x - other.x);
  const last = places.length - 1;
  if (last < 1 || places[last].x === places[0].x) {
    return undefined;
  }
  /** @type {(value: (place: Place) => number) => number} */
  const mean = (value) =>
    places.reduce(
      (sum, place, i) =>
        sum + value(place) * (places[Math.min(last, i + 1)].x - places[Math.max(0, i - 1)].x),
      0,
    ) /
    (2 * (places[last].x - places[0].x));
  const middle = { x: mean((place) => place.x), y: mean((place) => place.y) };
  const slope =
    mean((place) => (place.x - middle.x) * (place.y - middle.y)) /
    mean((place) => (place.x - middle.x) ** 2);
  /** @type {(x: number) => Place} */
  const onTheLine = (x) => {
    const y = middle.y + slope * (x - middle.x);
    return { x: chart.across.log ? Math.exp(x) : x, y: chart.up.log ? Math.exp(y) : y };
  };
  return { slope, from: onTheLine(places[0].x), to: onTheLine(places[last].x) };
}
