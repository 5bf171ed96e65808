// The site's formulas. Each is typeset when it comes near the screen, and broken into lines if it is too wide for it.
(() => {
  const SMALLEST = 0.8; // what cannot be broken shrinks this far, and then scrolls
  const INDENT = 2; // ex, of a continued line
  const PAPER = 640; // px

  function box(className, ...children) {
    const made = Object.assign(document.createElement("span"), { className });
    made.append(...children);
    return made;
  }

  // `room` is in ex, as MathJax gives widths.
  function lines(tex, style, room, display = false) {
    const whole = MathJax.tex2svg(style + tex, { display }), picture = whole.querySelector("svg");
    const width = picture.getAttribute("width").endsWith("ex") ? parseFloat(picture.getAttribute("width")) : 0;
    if (width <= room || whole.querySelector("[data-mjx-error]")) return whole;
    const broken = inLines(tex, display ? "\\displaystyle " : style, room, SMALLEST * width > room);
    if (broken && !broken.querySelector("[data-mjx-error]")) return broken;
    Object.assign(picture.style, { maxWidth: "100%", minWidth: `${SMALLEST * width}ex`, height: "auto" });
    return box("ht-wide", whole);
  }

  // Each group of pieces is a box that wraps only if it has to.
  function inLines(tex, style, room, mayStack) {
    const rows = htlibBreaking.rows(tex), pieces = htlibBreaking.pieces(tex);
    if (rows[0] !== tex) return box("ht-lines ht-rows", ...rows.map((row) => lines(row, style, room)));
    if (pieces.length > 1) {
      const [first, second, ...others] = pieces.map((piece) => lines(piece, style, room - INDENT));
      // A long right-hand side starts beside its left-hand side.
      const next = pieces[1].startsWith("{}") && second.matches(".ht-lines") ? second.children : [second];
      return box("ht-lines", first, ...next, ...others);
    }
    const stacked = mayStack && htlibBreaking.stacked(tex);
    return stacked && lines(stacked, style, room);
  }

  function measure(formula) {
    let holder = formula.closest(".ht-scroll") ?? formula;
    while (getComputedStyle(holder).display.startsWith("inline")) holder = holder.parentElement;
    const { paddingLeft, paddingRight } = getComputedStyle(holder), size = parseFloat(getComputedStyle(formula).fontSize);
    const spare = formula.closest("table") ? 2 * size : formula.matches("div") ? 0 : size / 2; // for a full stop
    const room = holder.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - spare;
    return (room > 0 ? room : PAPER) / (0.55 * size);
  }

  function typeset(formulas, rooms = formulas.map(measure)) {
    formulas.forEach((formula, i) => {
      if (!formula.dataset.tex) {
        const written = formula.textContent.trim(), number = /\\tag\{([^{}]*)\}|\(([\w.]+)\)$/.exec(written);
        formula.dataset.tex = written.replace(number?.[0] ?? "", "").replace(/^\\[([]|\\[)\]]$/g, "");
        if (number && formula.matches("div")) formula.dataset.tag = `(${number[1] ?? number[2]})`;
      }
      const [, style = "", tex] = /^\s*(\\displaystyle\s*)?(.*)/s.exec(formula.dataset.tex);
      formula.replaceChildren(lines(tex, style && "\\displaystyle ", rooms[i], formula.matches("div")));
      formula.classList.add("ht-typeset");
      tieToItsNeighbours(formula);
    });
    formulas.forEach((formula) => formula.dispatchEvent(new Event("ht-typeset", { bubbles: true })));
  }

  // A table is done all at once, since each formula changes the widths of its columns.
  const near = new IntersectionObserver((seen) => {
    const blocks = seen.filter((entry) => entry.isIntersecting).map((entry) => entry.target);
    blocks.forEach((block) => near.unobserve(block));
    const place = document.elementFromPoint(innerWidth / 2, innerHeight / 4)?.closest("p, li, h2, h3, tr, .cell");
    const before = place?.getBoundingClientRect().top;
    typeset(blocks.flatMap((block) => (block.matches(".math") ? block : [...block.querySelectorAll(".math")])));
    // Safari lets the page jump when something above the screen changes its height.
    if (place && !CSS.supports("overflow-anchor: auto")) scrollBy(0, place.getBoundingClientRect().top - before);
  }, { rootMargin: "100% 0px" });

  const ready = new Promise((done) => {
    MathJax.startup = { typeset: false, pageReady: () => done(document.head.append(MathJax.svgStylesheet())) };
  });

  window.htlibTypeset = async (within) => {
    await ready;
    for (const formula of within.querySelectorAll(".math")) {
      formula.classList.remove("ht-typeset");
      near.observe(formula.closest("table") ?? formula.closest("p") ?? formula);
    }
  };

  window.htlibTypesetAll = () => typeset([...document.querySelectorAll(".math:not(.ht-typeset)")]);
  addEventListener("beforeprint", htlibTypesetAll);
  document.documentElement.classList.add("ht-typesetting");

  // At the start, and a frame after a phone is turned: an observer must not resize what it observes.
  ready.then(() => {
    const article = document.querySelector("article");
    let width = article.clientWidth;
    htlibTypeset(article);
    new ResizeObserver(() => {
      if (width !== (width = article.clientWidth)) requestAnimationFrame(() => htlibTypeset(article));
    }).observe(article);
  });
})();
