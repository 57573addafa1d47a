// What ipywidgets' sliders lack: their values in words, and play.

import { setAttribute } from "./dom.js";

/** @typedef {Record<string, {label: string, gloss: string, spoken: string}>} Words */

/**
 * Write each input's gloss, and give its slider a name and a value that can be read aloud.
 * @param {Element} lab
 * @param {Words} words
 */
export function describeInputs(lab, words) {
  for (const name of lab.querySelectorAll("[data-input]")) {
    const { label, gloss, spoken } = words[name.getAttribute("data-input") ?? ""];
    const aside = name.nextElementSibling;
    if (aside && aside.textContent !== gloss) aside.textContent = gloss;
    const slider = name.closest(".sk-input")?.querySelector("[role=slider], .ui-slider-handle");
    if (slider) {
      setAttribute(slider, "role", "slider"); // ipywidgets 7 gives it none
      setAttribute(slider, "aria-label", label);
      setAttribute(slider, "aria-valuetext", spoken);
    }
  }
}

/**
 * Send a slider's place as it is let go. ipywidgets would wait for the answer to the place before.
 * @param {Event} press
 * @param {import("./kernel.js").Kernel} kernel
 */
export function sendOnRelease(press, kernel) {
  const slider = /** @type {Element} */ (press.target).closest(".slider-container");
  const name = slider?.closest(".sk-input")?.querySelector("[data-input]");
  if (!slider || !name) return;
  const notch = () => slider.querySelector("[aria-valuenow]")?.getAttribute("aria-valuenow");
  const start = notch();
  const send = () => {
    if (notch() === start) return; // a mere click must not undo a value that was just typed
    kernel.ask({ action: "slide", name: name.getAttribute("data-input"), notch: Number(notch()) });
  };
  addEventListener("pointerup", send, { once: true });
}

/** Plays one input. It asks for a frame only when the last has been answered and painted. */
export class Player {
  /** @param {import("./kernel.js").Kernel} kernel */
  constructor(kernel) {
    this.kernel = kernel;
    /** @type {Element | null} the button that is pressed */
    this.button = null;
    this.frame = 0;
  }

  /** @param {Element} button */
  toggle(button) {
    const again = button === this.button;
    this.stop();
    if (again) return;
    this.button = button;
    button.setAttribute("aria-pressed", "true");
    this.next();
  }

  next() {
    const lab = this.button?.closest(".sk-lab");
    if (document.hidden || lab?.matches(".jupyter-widgets-disconnected")) return this.stop();
    if (!this.kernel.busy) {
      this.kernel.ask({ action: "play", name: this.button?.getAttribute("data-play") });
    }
    this.frame = requestAnimationFrame(() => this.next());
  }

  /** @param {Event} event stops the play if it is on the same input, on a handle or on the bar */
  yieldTo(event) {
    const target = /** @type {Element} */ (event.target);
    const own = this.button?.closest(".sk-input")?.contains(target) && target !== this.button;
    if (own || target.closest("[data-handle], .sk-bar")) this.stop();
  }

  stop() {
    cancelAnimationFrame(this.frame);
    this.button?.setAttribute("aria-pressed", "false");
    this.button = null;
  }
}
