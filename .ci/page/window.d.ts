/** The page loads Chart.js as a plain script, which defines this name. */
interface Window {
  Chart: typeof import("chart.js").Chart;
}
