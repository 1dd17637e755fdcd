package pfclab.ui.export;

import pfclab.document.PixelSize;

/** What the panel can make. */
enum Output {
  MP4("MP4", "mp4", "A movie that plays in PowerPoint, Keynote and browsers."),
  GIF("GIF", "gif", "A looping animation for a web page. Keep it small and short."),
  PAGE(
      "Web page",
      "html",
      "The whole lesson as one file, which plays in any browser with no network."),
  FRAMES("PNGs", "", "A new folder of numbered frames, for a video editor."),
  STILL("Still", "png", "The moment on screen, as a PNG."),
  STRIP("Strip", "png", "Labelled snapshots at several times, as one PNG."),
  CHARTS("Charts", "png", "The charts up to the time on screen, as a PNG."),
  SVG("SVG", "svg", "The charts as a drawing that stays sharp at any size.");

  private final String label;
  private final String extension;
  private final String help;

  Output(String label, String extension, String help) {
    this.label = label;
    this.extension = extension;
    this.help = help;
  }

  String label() {
    return label;
  }

  String extension() {
    return extension;
  }

  String help() {
    return help;
  }

  boolean isMovie() {
    return this == MP4 || this == GIF || this == PAGE || this == FRAMES;
  }

  String noun() {
    return this == PAGE ? "page" : isMovie() ? "movie" : "picture";
  }

  boolean isChartsAlone() {
    return this == CHARTS || this == SVG;
  }

  int usualHeight() {
    return switch (this) {
      case GIF -> 480;
      case MP4, PAGE, FRAMES, SVG -> PixelSize.FULL_HD.height();
      case STILL, STRIP, CHARTS -> PixelSize.ULTRA_HD.height();
    };
  }
}
