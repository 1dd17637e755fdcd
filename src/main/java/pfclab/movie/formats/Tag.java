package pfclab.movie.formats;

import javax.imageio.metadata.IIOMetadataNode;

/** Builds the trees that ImageIO takes as metadata. */
record Tag(IIOMetadataNode node) {
  Tag(String name) {
    this(new IIOMetadataNode(name));
  }

  Tag with(String attribute, Object value) {
    node.setAttribute(attribute, value.toString());
    return this;
  }

  Tag holding(Tag... children) {
    for (Tag child : children) {
      node.appendChild(child.node);
    }
    return this;
  }
}
