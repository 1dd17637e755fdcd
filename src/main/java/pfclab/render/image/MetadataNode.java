package pfclab.render.image;

import javax.imageio.metadata.IIOMetadataNode;

/** Builds the trees that ImageIO takes as metadata. */
public record MetadataNode(IIOMetadataNode node) {
  public MetadataNode(String name) {
    this(new IIOMetadataNode(name));
  }

  public MetadataNode with(String attribute, Object value) {
    node.setAttribute(attribute, value.toString());
    return this;
  }

  public MetadataNode holding(MetadataNode... children) {
    for (MetadataNode child : children) {
      node.appendChild(child.node);
    }
    return this;
  }
}
