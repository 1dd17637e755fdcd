package pfclab.ui.shell;

import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import pfclab.storage.Product;
import pfclab.storage.Resources;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.FileActions;
import pfclab.ui.state.Appearance;

/** What the program is, whose method it uses, and what it is made with. */
final class About {
  private About() {}

  static Node of(FileActions files, Appearance appearance) {
    ImageView icon =
        new ImageView(new Image(Resources.url("assets/icons/pfclab.png").toExternalForm(), true));
    icon.fitWidthProperty().bind(appearance.em().multiply(4));
    icon.fitHeightProperty().bind(icon.fitWidthProperty());
    TextArea notices = new TextArea();
    notices.setId("about-notices");
    notices.setAccessibleText("Third-party notices");
    notices.setEditable(false);
    notices.setWrapText(true);
    files.readNotices(notices::setText);
    VBox about =
        Widgets.column(
            Widgets.row(
                icon,
                Widgets.column(
                    Widgets.label(Product.NAME + " " + Product.version(), "heading"),
                    Widgets.label("Watch a phase-field crystal grow, and steer it by hand."))),
            Widgets.paragraph(
                "Its method is that of "
                    + Product.PAPER
                    + ". Please cite that paper with any results."),
            Widgets.paragraph(
                "PFC Lab is under the MIT licence. It uses libraries of FFmpeg and JFreeChart under the GNU LGPL, and these others:",
                "hint"),
            notices);
    about.setId("about");
    return Widgets.styled(about, "pop-content");
  }
}
