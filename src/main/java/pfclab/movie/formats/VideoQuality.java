package pfclab.movie.formats;

import java.util.OptionalDouble;

/**
 * How closely an MP4 follows its frames. A fixed quantiser bounds the error however fine the
 * lattice, which a fixed bit rate would not.
 *
 * @param quantiser H.264's, where a higher one is coarser
 * @param bitRate the bits a second that a busy movie gives up quality to keep to; empty for none
 */
public record VideoQuality(int quantiser, OptionalDouble bitRate) {
  /**
   * The encoder skips a block whose change is small beside the quantiser's step. A growing crystal
   * changes slowly everywhere, so a coarser quantiser would leave stale blocks in it.
   */
  public static final VideoQuality STILL_CAMERA = new VideoQuality(17, OptionalDouble.empty());

  /** A moving camera renews every block in every frame, which is costly and leaves none stale. */
  public static final VideoQuality MOVING_CAMERA = new VideoQuality(19, OptionalDouble.empty());

  public static VideoQuality keepingTo(double bitRate) {
    return new VideoQuality(STILL_CAMERA.quantiser, OptionalDouble.of(bitRate));
  }
}
