package pfclab.ui.state;

import java.util.Optional;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.render.slide.Framing;
import pfclab.render.slide.Layout;

/**
 * How the user has chosen to show and to film a run. These are the parts of a document that Undo
 * leaves alone. Shots never change them.
 *
 * @param framing the part of the box that the user looks at
 * @param filmsTheZoom whether the movie shows that part, or else the whole box
 */
public record Presentation(
    ViewSettings view, MovieChoices movie, Framing framing, boolean filmsTheZoom) {

  static Presentation of(Document document) {
    return new Presentation(
        document.view(), document.movie(), Layout.of(document.movie(), document).framing(), true);
  }

  public Presentation withView(ViewSettings other) {
    return new Presentation(other, movie, framing, filmsTheZoom);
  }

  public Presentation withMovie(MovieChoices other) {
    return new Presentation(view, other, framing, filmsTheZoom);
  }

  public Presentation withFraming(Framing other) {
    return new Presentation(view, movie, other, filmsTheZoom);
  }

  public Presentation filmingTheZoom(boolean films) {
    return new Presentation(view, movie, framing, films);
  }

  /** Gives a document this view and this movie. A movie that follows shots is framed by them. */
  public Document applyTo(Document document) {
    if (movie.parts().contains(SlidePart.SHOTS) && !document.lesson().shots().isEmpty()) {
      return document.with(view).with(movie);
    }
    Framing filmed = filmsTheZoom ? framing : Framing.WHOLE;
    return document
        .with(view)
        .with(
            movie.seenFrom(
                filmed.zoom(),
                filmed.equals(Framing.WHOLE)
                    ? Optional.empty()
                    : Optional.of(filmed.centerIn(document.scenario().grid()))));
  }
}
