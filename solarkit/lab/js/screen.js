// The widget's entry point: it shows what `Screen` in screen.py holds.

import { fill } from "./dom.js";
import { Explorer } from "./explore.js";
import { describeInputs, Player, sendOnRelease } from "./inputs.js";
import { Kernel } from "./kernel.js";
import { PictureView } from "./picture.js";

/** @param {{model: import("./kernel.js").Model, el: HTMLElement}} widget */
function render({ model, el }) {
  el.innerHTML = '<div class="sk-pictures"></div><div class="sk-readout"></div>';
  const [pictures, readout] = el.children;
  const kernel = new Kernel(model);
  const player = new Player(kernel);
  /** @type {PictureView[]} */
  const views = [];
  /** @type {Element | null} */
  let lab = null;
  const describe = () => void (lab && describeInputs(lab, model.get("inputs")));

  /** @type {Explorer | undefined} */
  let explorer;
  let sweeping = false;

  function show() {
    if (sweeping !== Boolean(model.get("sweep").name)) {
      sweeping = !sweeping;
      views.pop()?.element.remove(); // a sweep has the last picture's place
    }
    for (const [index, picture] of model.get("pictures").entries()) {
      if (!views[index]) {
        views[index] = new PictureView(index, kernel);
        pictures.append(views[index].element);
      }
      const layers = ["frames", "backdrops", "ghosts"].map((name) => model.get(name)[index]);
      views[index].show(layers[0], layers[1], picture, layers[2]);
    }
    fill(readout, model.get("readout"));
    describe();
    explorer?.show();
  }
  show();
  model.on("change", show);

  // A slider writes its own notch as its spoken value whenever it moves.
  const sliders = new MutationObserver(describe);
  const sight = new IntersectionObserver((seen) => {
    if (!seen[seen.length - 1].isIntersecting) player.stop();
  });
  // The rest of the lab is other widgets, which this one can reach only once it is on the page.
  const arrival = new ResizeObserver(() => {
    lab = el.closest(".sk-lab");
    if (!lab) return;
    arrival.disconnect();
    lab.querySelector(".sk-still")?.replaceChildren();
    explorer = new Explorer(model, lab);
    explorer.show();
    sight.observe(lab);
    sliders.observe(lab.querySelector(".sk-inputs") ?? lab, {
      subtree: true,
      childList: true,
      attributeFilter: ["aria-valuetext"],
    });
    lab.addEventListener("click", ({ target }) => {
      const button = /** @type {Element} */ (target).closest("[data-play]");
      if (button) player.toggle(button);
    });
    for (const kind of ["pointerdown", "keydown"]) {
      lab.addEventListener(kind, (event) => player.yieldTo(event), true);
    }
    lab.addEventListener("pointerdown", (event) => sendOnRelease(event, kernel), true);
    describe();
  });
  arrival.observe(readout);

  return () => {
    player.stop();
    explorer?.close();
    for (const observer of [sliders, sight, arrival]) observer.disconnect();
  };
}

export default { render };
