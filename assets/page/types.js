// The data that PageData.java writes into a page. Only the type checker reads this file.

/**
 * @typedef {object} Lesson
 * @property {number} fps
 * @property {Frame[]} frames
 * @property {Chapter[]} chapters
 * @property {ChartData[]} charts
 */

/** @typedef {{time: number, readings: string[]}} Frame */

/**
 * @typedef {object} Chapter
 * @property {string} text
 * @property {number} first The frame at which the caption appears.
 * @property {number} end The frame at which it is gone.
 * @property {number} stop The frame at which the movie waits, or −1.
 */

/** @typedef {{form: "against_time" | "path" | "bars", across: Axis, up: Axis, curves: Curve[]}} ChartData */

/** @typedef {{name: string, low: number, high: number, log: boolean, ticks: {value: number, label: string}[]}} Axis */

/** @typedef {{name: string, color: string, dashed: boolean, points: Point[]}} Curve */

/** @typedef {{t: number, x: number, y: number | null}} Point A curve is broken where y is null. */

/** @typedef {{x: number, y: number}} Place */

/** @typedef {{slope: number, from: Place, to: Place}} Fit */
