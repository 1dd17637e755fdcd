/** @type {Lesson} */
const lesson = JSON.parse(part(document, "#data", HTMLScriptElement).text);
const video = part(document, "video", HTMLVideoElement);

// Safari cannot seek in a video that is given as a data address, but it can in a blob.
fetch(video.src)
  .then((answer) => answer.blob())
  .then((movie) => {
    video.addEventListener("error", () =>
      part(document, "#player", HTMLElement).prepend("This browser cannot play H.264 video."),
    );
    video.src = URL.createObjectURL(movie);
    video.controls = false;
    document.documentElement.classList.add("running");

    const player = new Player(video, lesson);
    connectTransport(player, lesson);
    connectCaptions(player, lesson.chapters);
    document
      .querySelectorAll(".chart")
      .forEach((element, index) => new LessonChart(element, lesson.charts[index], player));
  });
