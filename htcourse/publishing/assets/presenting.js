// Giving a deck from the keyboard or a clicker. slides.js calls this once reveal.js is ready.
const SWEEP_MILLISECONDS = 4000;

// reveal.js would ignore every key while an input has the focus, and take the arrows from a list of units.
function belongsToTheControl({ key, target }) {
  if (key.startsWith("Page") || key === "Escape") return false;
  if (key === "Tab" || key === "Enter" || key === "Shift") return true;
  if (target.type === "text") return key !== " " || (target.value && !target.form.querySelector(".ht-feedback").textContent);
  if (key === " ") return target.matches("button, select, [type=radio]:not(:checked)");
  return /^(Arrow|Home|End)/.test(key) && !target.matches("button");
}

function shareTheKeys(event) {
  if (!event.target.matches("input, select, button")) return;
  if (belongsToTheControl(event)) return event.stopPropagation();
  if (event.key === " " || event.key.startsWith("Page")) event.preventDefault();
  event.target.blur();
}

// A clicker has only forward and back. Each press sweeps the next slider, or picks the next option, of an explorer.
function addClickerSteps(explorer) {
  const inputs = [...explorer.querySelectorAll("input")], slide = explorer.closest("section");
  const moves = inputs.filter((input) => !input.defaultChecked);
  const steps = moves.map(() => slide.appendChild(Object.assign(document.createElement("span"), { className: "fragment" })));
  const redraw = () => explorer.dispatchEvent(new Event("input"));
  let timer;

  function show(move) {
    clearInterval(timer);
    for (const input of inputs) {
      if (input.type === "range") input.value = input === move ? 0 : input.defaultValue;
      else if (input.defaultChecked) input.checked = true;
    }
    if (move?.type === "radio") move.checked = true;
    if (move?.type === "range") {
      timer = setInterval(() => {
        if (++move.value >= move.max) clearInterval(timer);
        redraw();
      }, SWEEP_MILLISECONDS / move.max);
    }
    redraw();
  }

  for (const kind of ["fragmentshown", "fragmenthidden"]) {
    Reveal.on(kind, ({ fragment }) => steps.includes(fragment) && show(moves[steps.findLastIndex((step) => step.matches(".visible"))]));
  }
  // A teacher who takes over the controls needs none of that, and the next press turns the page.
  function leaveToTheTeacher({ isTrusted }) {
    if (!isTrusted) return;
    clearInterval(timer);
    steps.splice(0).forEach((step) => step.remove());
    Reveal.syncSlide(slide);
  }
  for (const kind of ["input", "click"]) explorer.addEventListener(kind, (event) => event.target.matches("input, button") && leaveToTheTeacher(event));
  Reveal.syncSlide(slide);
}

function preparePresenting() {
  document.addEventListener("keydown", shareTheKeys, true);
  document.querySelectorAll(".ht-control").forEach((control) => control.setAttribute("data-prevent-swipe", ""));
  document.querySelectorAll(".ht-explorer").forEach(addClickerSteps);
  // reveal.js keeps the neighbouring slides in the page, where Tab would find their controls.
  const enableOneSlide = () => document.querySelectorAll(".sheet").forEach((sheet) => {
    sheet.inert = sheet.parentNode !== Reveal.getCurrentSlide();
  });
  Reveal.on("slidechanged", enableOneSlide);
  enableOneSlide();
}
