/* exported Plot, barsAt */

/**
 * Returns the points of the sample that is nearest to a time.
 * @param {Curve} curve
 * @param {number} time
 * @returns {Point[]}
 */
function barsAt(curve, time) {
  const sampled = nearest(curve.points, (point) => Math.abs(point.t - time))?.t;
  return curve.points.filter((point) => point.t === sampled);
}

/** @typedef {{color: string, place: Place}} Spot */

/** Draws one chart with Chart.js. Its curves are bright up to the time on show, and faint beyond. */
class Plot {
  #data;
  #chart;
  #colors = getComputedStyle(document.documentElement);

  /** @type {Spot[]} */
  #spots = [];

  /** @type {Fit[]} */
  #fits = [];

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {ChartData} data
   */
  constructor(canvas, data) {
    this.#data = data;
    const bars = data.form === "bars";
    this.#chart = new window.Chart(canvas, {
      type: bars ? "bar" : "scatter",
      data: {
        datasets: data.curves.flatMap((curve) =>
          bars ? [this.#bars(curve)] : [this.#line(curve, ""), this.#line(curve, "50")],
        ),
      },
      options: {
        animation: false,
        events: [],
        maintainAspectRatio: false,
        plugins: { legend: { display: false }, tooltip: { enabled: false } },
        scales: { x: this.#axis(data.across, true), y: this.#axis(data.up, false) },
      },
      plugins: [{ id: "marks", afterDatasetsDraw: (chart) => this.#drawMarks(chart) }],
    });
  }

  /**
   * @param {number} time
   * @param {Spot[]} spots The points whose values are being read.
   * @param {Fit[]} fits
   */
  show(time, spots, fits) {
    this.#spots = spots;
    this.#fits = fits;
    const datasets = this.#chart.data.datasets;
    this.#data.curves.forEach((curve, index) => {
      if (this.#data.form === "bars") {
        datasets[index].data = barsAt(curve, time);
      } else {
        datasets[2 * index].data = curve.points.filter((point) => point.t <= time);
      }
    });
    this.#chart.update();
  }

  /**
   * Returns how far a value of the level axis lies to the side of a pointer, in pixels.
   * @param {MouseEvent} pointer
   * @returns {(x: number) => number}
   */
  distanceFrom(pointer) {
    const pixel = pointer.clientX - this.#chart.canvas.getBoundingClientRect().left;
    return (x) => Math.abs(this.#chart.scales.x.getPixelForValue(x) - pixel) || 0;
  }

  /**
   * @param {Curve} curve
   * @param {string} opacity Two hexadecimal digits, or none.
   * @returns {import("chart.js").ChartDataset<"scatter" | "bar", Point[]>}
   */
  #line(curve, opacity) {
    return {
      data: curve.points,
      showLine: true,
      pointRadius: 0,
      borderWidth: 2.5,
      borderJoinStyle: "round",
      borderColor: curve.color + opacity,
      borderDash: curve.dashed ? [6, 5] : [],
    };
  }

  /**
   * @param {Curve} curve
   * @returns {import("chart.js").ChartDataset<"scatter" | "bar", Point[]>}
   */
  #bars(curve) {
    return { data: [], backgroundColor: curve.color, categoryPercentage: 1, barPercentage: 0.9 };
  }

  /**
   * @param {Axis} axis
   * @param {boolean} level
   * @returns {import("chart.js").ScaleOptions<"linear" | "logarithmic">}
   */
  #axis(axis, level) {
    const color = this.#colors.getPropertyValue("--muted");
    const font = { size: 13 };
    return {
      type: axis.log ? "logarithmic" : "linear",
      min: axis.low,
      max: axis.high,
      offset: false,
      title: { display: level, text: axis.name, color, font, padding: 0 },
      grid: { color: this.#colors.getPropertyValue("--line"), offset: false },
      ticks: {
        color,
        font,
        maxRotation: 0,
        callback: (value) => axis.ticks.find((tick) => tick.value === value)?.label,
      },
      afterBuildTicks: (scale) => {
        scale.ticks = axis.ticks.map(({ value }) => ({ value }));
      },
      // One least width for every upright axis keeps the charts' times in line.
      afterFit: (scale) => {
        scale.width = Math.max(56, scale.width);
      },
    };
  }

  /** @param {import("chart.js").Chart} chart */
  #drawMarks({ ctx, scales, chartArea }) {
    /** @type {(place: Place) => [number, number]} */
    const pixels = ({ x, y }) => [scales.x.getPixelForValue(x), scales.y.getPixelForValue(y)];
    const { left, top, width, height } = chartArea;
    ctx.save();
    ctx.beginPath();
    ctx.rect(left - 6, top - 6, width + 12, height + 12);
    ctx.clip();
    ctx.strokeStyle = this.#colors.getPropertyValue("--text");
    ctx.lineWidth = 2;
    for (const { from, to } of this.#fits) {
      ctx.fillStyle = this.#colors.getPropertyValue("--mark") + "22";
      ctx.fillRect(pixels(from)[0], top, pixels(to)[0] - pixels(from)[0], height);
      ctx.beginPath();
      ctx.moveTo(...pixels(from));
      ctx.lineTo(...pixels(to));
      ctx.stroke();
    }
    for (const { color, place } of this.#spots) {
      ctx.fillStyle = color;
      ctx.beginPath();
      ctx.arc(...pixels(place), 5, 0, 2 * Math.PI);
      ctx.fill();
    }
    ctx.restore();
  }
}
