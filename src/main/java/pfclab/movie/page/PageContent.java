package pfclab.movie.page;

import java.util.List;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.render.chart.ChartNumbers;

/**
 * All that a page holds besides its movie.
 *
 * @param handout the lesson that the page shows and offers. Any word in it may appear in the file
 */
public record PageContent(
    Document handout,
    boolean dark,
    PixelSize size,
    double fps,
    Poster poster,
    List<PageFrame> frames,
    List<ChartNumbers> charts) {}
