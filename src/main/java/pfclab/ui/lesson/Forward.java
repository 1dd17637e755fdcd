package pfclab.ui.lesson;

/** What the clicker's forward key does. */
enum Forward {
  PLAY,
  RUN_ON_TO_THE_CAPTION,
  PAUSE,
  OPEN_THE_NEXT_LESSON;

  /**
   * A lesson is over at its end time, or once this key has paused it after its last caption. Any
   * other pause may be for discussion, so the key then plays on.
   */
  static Forward of(
      boolean playing,
      boolean captionAhead,
      boolean atTheEnd,
      boolean pausedByThisKey,
      boolean lessonAhead) {
    if (playing) {
      return captionAhead ? RUN_ON_TO_THE_CAPTION : PAUSE;
    }
    boolean over = !captionAhead && (atTheEnd || pausedByThisKey);
    return over && lessonAhead ? OPEN_THE_NEXT_LESSON : PLAY;
  }
}
