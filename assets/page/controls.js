/* exported part, setText, span, connectTransport, connectCaptions */

/**
 * Finds an element of the template.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function part(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${selector}.`);
  }
  return element;
}

/**
 * Changes a text only if it differs, since a screen reader repeats each change.
 * @param {Element} element
 * @param {string} text
 */
function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * @param {string} text
 * @returns {HTMLSpanElement}
 */
function span(text) {
  return Object.assign(document.createElement("span"), { textContent: text });
}

/**
 * Connects the button, the timeline and the readings under the movie.
 * @param {Player} player
 * @param {Lesson} lesson
 */
function connectTransport(player, lesson) {
  const play = part(document, "#play", HTMLButtonElement);
  const timeline = part(document, "#timeline", HTMLInputElement);
  const readings = part(document, "#readings", HTMLElement);
  timeline.max = String(player.lastFrame);
  for (const chapter of lesson.chapters) {
    const tick = span("");
    tick.className = chapter.stop < 0 ? "tick" : "tick pause";
    tick.style.setProperty("--along", String(chapter.first / player.lastFrame));
    timeline.after(tick);
  }
  play.addEventListener("click", () => player.toggle());
  part(document, "video", HTMLVideoElement).addEventListener("click", () => player.toggle());
  timeline.addEventListener("input", () => player.goTo(timeline.valueAsNumber));
  document.addEventListener("keydown", (event) => {
    const pressesAButton = event.target instanceof Element && event.target.closest("button, a");
    if (event.key === " " && !pressesAButton) {
      event.preventDefault();
      player.toggle();
    }
  });
  player.subscribe(() => {
    const stopped = player.frame === player.lastFrame ? "Replay" : "Play";
    setText(play, player.playing ? "Pause" : player.waiting ? "Continue" : stopped);
    timeline.valueAsNumber = player.frame;
    timeline.setAttribute("aria-valuetext", `t = ${typeset(player.time, 4)}`);
    readings.replaceChildren(...lesson.frames[player.frame].readings.map(span));
  });
}

/**
 * Connects the caption under the movie, and the list of chapters.
 * @param {Player} player
 * @param {Chapter[]} chapters
 */
function connectCaptions(player, chapters) {
  const caption = part(document, "#caption", HTMLElement);
  const status = part(document, "#status", HTMLElement);
  caption.after(
    ...chapters.map(({ text }) => Object.assign(document.createElement("p"), { textContent: text })),
  );
  const buttons = [...document.querySelectorAll("[data-chapter]")].map((button) => ({
    button,
    chapter: chapters[Number(button.getAttribute("data-chapter"))],
  }));
  for (const { button, chapter } of buttons) {
    button.addEventListener("click", () => {
      player.goTo(Math.max(chapter.first, chapter.stop));
      part(document, "video", HTMLVideoElement).scrollIntoView({ block: "nearest" });
    });
  }
  player.subscribe(() => {
    const latest = chapters.filter(({ first }) => first <= player.frame).pop();
    const shown = latest && player.frame < latest.end ? latest : undefined;
    setText(caption, shown?.text ?? "");
    setText(status, player.waiting ? "The lesson pauses here." : "");
    for (const { button, chapter } of buttons) {
      button.ariaCurrent = chapter === shown ? "step" : null;
    }
  });
}
