/* exported LessonChart */

/** A press that moves by fewer pixels than this is a tap. */
const LEAST_DRAG = 8;

/** A chart that follows the movie, and that a student can read, tap and measure. */
class LessonChart {
  #data;
  #player;
  #plot;
  #area;
  #values;
  #slope;
  #measure;

  /** @type {number | undefined} The time under a mouse. */
  #hovered;

  /** @type {{x: number, time: number, dragged: boolean} | undefined} */
  #press;

  /** @type {{from: number, to?: number} | undefined} With no end, it ends at the time on show. */
  #stretch;

  /**
   * @param {Element} element
   * @param {ChartData} data
   * @param {Player} player
   */
  constructor(element, data, player) {
    this.#data = data;
    this.#player = player;
    this.#area = part(element, ".plot", HTMLElement);
    this.#values = part(element, ".values", HTMLElement);
    this.#slope = part(element, ".slope", HTMLElement);
    this.#measure = part(element, ".measure", HTMLButtonElement);
    this.#plot = new Plot(part(element, "canvas", HTMLCanvasElement), data);
    this.#area.ariaValueMin = "0";
    this.#area.ariaValueMax = String(player.lastFrame);
    this.#area.addEventListener("keydown", (event) => this.#onKey(event));
    if (data.form === "bars") {
      this.#measure.remove();
    } else {
      this.#listenToThePointer();
    }
    this.#measure.addEventListener("click", () => {
      this.#stretch = this.#stretch ? undefined : { from: player.time };
      this.#refresh();
    });
    player.subscribe(() => this.#refresh());
  }

  #listenToThePointer() {
    /** @type {(name: `pointer${"down" | "move" | "up" | "cancel" | "leave"}`, act: (event: PointerEvent) => void) => void} */
    const on = (name, act) =>
      this.#area.addEventListener(name, (event) => {
        act(event);
        this.#refresh();
      });
    on("pointerdown", (event) => {
      if (event.button === 0) {
        this.#area.setPointerCapture(event.pointerId);
        this.#press = { x: event.clientX, time: this.#timeAt(event), dragged: false };
      }
    });
    on("pointermove", (event) => {
      const press = this.#press;
      this.#hovered = this.#timeAt(event);
      if (press && (press.dragged ||= Math.abs(event.clientX - press.x) >= LEAST_DRAG)) {
        this.#stretch = { from: press.time, to: this.#hovered };
      }
    });
    on("pointerup", () => {
      if (this.#press && !this.#press.dragged) {
        this.#player.goToTime(this.#press.time);
      }
      this.#press = this.#hovered = undefined;
    });
    on("pointercancel", () => (this.#press = undefined));
    on("pointerleave", () => (this.#hovered = undefined));
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const { frame, lastFrame } = this.#player;
    const stride = Math.ceil(lastFrame / 10);
    const target = new Map([
      ["ArrowLeft", frame - 1],
      ["ArrowDown", frame - 1],
      ["ArrowRight", frame + 1],
      ["ArrowUp", frame + 1],
      ["PageDown", frame - stride],
      ["PageUp", frame + stride],
      ["Home", 0],
      ["End", lastFrame],
    ]).get(event.key);
    if (target !== undefined && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      this.#hovered = undefined;
      this.#player.goTo(target);
    }
  }

  /**
   * Returns the time of the point that is nearest to a pointer, along the level axis.
   * @param {PointerEvent} event
   * @returns {number}
   */
  #timeAt(event) {
    const distance = this.#plot.distanceFrom(event);
    const points = this.#data.curves.flatMap((curve) => curve.points);
    const drawn = points.filter((point) => !this.#data.across.log || point.x > 0);
    return nearest(drawn, (point) => distance(point.x))?.t ?? this.#player.time;
  }

  #refresh() {
    const time = this.#hovered ?? this.#player.time;
    const read = this.#data.curves.map((curve) => ({
      curve,
      point: nearest(curve.points, (point) => Math.abs(point.t - time)),
    }));
    const spots = read.flatMap(({ curve, point }) =>
      point && point.y !== null && this.#data.form !== "bars"
        ? [{ color: curve.color, place: { x: point.x, y: point.y } }]
        : [],
    );
    this.#plot.show(this.#player.time, spots, this.#measureSlopes());
    const sampled = read[0]?.point?.t ?? time;
    const values = [
      span(`t = ${typeset(sampled, 4)}`),
      ...read.map(({ curve, point }) => {
        const value = span(this.#describe(curve, point));
        value.className = "swatch";
        value.style.setProperty("--swatch", curve.color);
        return value;
      }),
    ];
    this.#values.replaceChildren(...values);
    this.#area.ariaValueNow = String(this.#player.frame);
    this.#area.ariaValueText = values.map((value) => value.textContent).join(", ");
  }

  /**
   * @param {Curve} curve
   * @param {Point | undefined} point
   * @returns {string}
   */
  #describe(curve, point) {
    const { form, across, up } = this.#data;
    const name = curve.name && curve.name + ": ";
    if (!point || point.y === null) {
      return name + "none";
    }
    if (form === "bars") {
      const bars = barsAt(curve, point.t).filter((bar) => bar.y);
      const counts = bars.map((bar) => `${bar.y} near ${typeset(bar.x, 3)}`);
      return name + (counts.join(", ") || "none");
    }
    const where = form === "path" ? ` at ${across.name} = ${typeset(point.x, 4)}` : "";
    const isRoundOff = !up.log && Math.abs(point.y) < 1e-12 * (up.high - up.low);
    return name + typeset(isRoundOff ? 0 : point.y, 6) + where;
  }

  /**
   * Writes the slope of each curve over the marked stretch, and returns the fitted lines.
   * @returns {Fit[]}
   */
  #measureSlopes() {
    setText(this.#measure, this.#stretch ? "Clear the slope" : "Slope from here");
    if (!this.#stretch) {
      setText(this.#slope, "");
      return [];
    }
    const ends = [this.#stretch.from, this.#stretch.to ?? this.#player.time];
    const [from, to] = [Math.min(...ends), Math.max(...ends)];
    const fitted = this.#data.curves.flatMap((curve) => {
      const fit = fitLine(this.#data, curve, from, to);
      return fit ? [{ name: curve.name && curve.name + ": ", fit }] : [];
    });
    const { across, up } = this.#data;
    const what = (up.log ? "Slope of ln" : "Slope") + (across.log ? ` against ln ${across.name}` : "");
    const slopes = fitted.map(({ name, fit }) => name + typeset(fit.slope, 3)).join("; ");
    // A screen reader waits for the end of a drag or of play, and then says the slope once.
    this.#slope.ariaBusy = String(Boolean(this.#press) || this.#player.playing);
    setText(
      this.#slope,
      slopes
        ? `${what} from t = ${typeset(from, 4)} to ${typeset(to, 4)}: ${slopes}`
        : "Move the time on, or drag further, to get a slope.",
    );
    return fitted.map(({ fit }) => fit);
  }
}
