/* exported Player */

/** Plays the movie by frames, and stops it at the lesson's pauses. */
class Player {
  /** The frame on show. */
  frame = 0;

  /** Whether the movie has stopped by itself, at one of the lesson's pauses. */
  waiting = false;

  /** @type {(() => void)[]} */
  #listeners = [];
  #video;
  #lesson;
  #request = 0;

  /**
   * @param {HTMLVideoElement} video
   * @param {Lesson} lesson
   */
  constructor(video, lesson) {
    this.#video = video;
    this.#lesson = lesson;
    video.addEventListener("play", () => {
      this.waiting = false;
      this.#follow();
    });
    // A tab that is out of sight gets no animation frames, but must still stop at a pause.
    video.addEventListener("timeupdate", () => this.playing && this.#follow());
    video.addEventListener("pause", () => this.#tell());
    video.addEventListener("ended", () => this.#advance(this.lastFrame));
    video.addEventListener("loadedmetadata", () => this.goTo(this.frame));
  }

  get playing() {
    return !this.#video.paused;
  }

  get lastFrame() {
    return this.#lesson.frames.length - 1;
  }

  /** The simulated time on show. */
  get time() {
    return this.#lesson.frames[this.frame].time;
  }

  /** @param {() => void} listener It is called now, and after each change. */
  subscribe(listener) {
    this.#listeners.push(listener);
    listener();
  }

  toggle() {
    if (this.playing) {
      this.goTo(this.frame);
      return;
    }
    if (this.frame === this.lastFrame) {
      this.goTo(0);
    }
    // The promise fails if a pause overtakes it, which needs no answer.
    this.#video.play().catch(() => this.#tell());
  }

  /**
   * Pauses on a frame.
   * @param {number} frame
   */
  goTo(frame) {
    this.frame = Math.max(0, Math.min(this.lastFrame, frame));
    this.waiting = false;
    this.#video.pause();
    // The middle of the frame is safe from the browser's rounding.
    this.#video.currentTime = (this.frame + 0.5) / this.#lesson.fps;
    this.#tell();
  }

  /**
   * Pauses on the frame nearest to a simulated time.
   * @param {number} time
   */
  goToTime(time) {
    const frames = this.#lesson.frames;
    this.goTo(nearest([...frames.keys()], (frame) => Math.abs(frames[frame].time - time)) ?? 0);
  }

  #follow() {
    cancelAnimationFrame(this.#request);
    if (this.playing) {
      this.#request = requestAnimationFrame(() => this.#follow());
      this.#advance(Math.floor(this.#video.currentTime * this.#lesson.fps));
    }
  }

  /** @param {number} reached The frame that the video has played up to. */
  #advance(reached) {
    const pause = this.#lesson.chapters.find(({ stop }) => stop > this.frame && stop <= reached);
    if (pause) {
      this.goTo(pause.stop);
      this.waiting = pause.stop < this.lastFrame;
    } else {
      this.frame = Math.min(this.lastFrame, reached);
    }
    this.#tell();
  }

  #tell() {
    this.#listeners.forEach((listener) => listener());
  }
}
