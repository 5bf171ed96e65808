"""What can be wrong with the site's formulas, as a reader sees them."""

_READ_THROUGH = """async content => {
    const frames = async () => { for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame); };
    const waiting = () => [...content.querySelectorAll(".math:not(.ht-typeset)")].find(one => one.checkVisibility());
    await frames();
    for (let formula, last, tries = 0; (formula = waiting()); last = formula) {
        if ((tries = formula === last ? tries + 1 : 0) > 50) throw new Error(`never typeset: ${formula.textContent}`);
        formula.scrollIntoView();
        await frames();
    }
    await frames();
}"""

# Each piece is measured against every box that clips it, and against the screen.
_MEASURE = """content => {
    const cut = [], scrolling = [], changed = [];
    for (const formula of content.querySelectorAll(".math")) {
        if (!formula.checkVisibility()) continue;
        for (const piece of formula.querySelectorAll("mjx-container > svg")) {
            let {left, right} = piece.getBoundingClientRect();
            for (let box = piece.parentElement; box; box = box.parentElement) {
                const {overflowX} = getComputedStyle(box), edges = box.getBoundingClientRect();
                if (overflowX === "visible" && box !== document.documentElement) continue;
                if (left >= edges.left - 1.5 && right <= edges.right + 1.5) continue;
                const sign = box.nextElementSibling;
                const saysSo = sign?.offsetHeight && getComputedStyle(sign, "::after").content.includes("more");
                const scrolls = overflowX === "auto" && saysSo && left >= edges.left - 1.5;
                if (!scrolls || !box.matches(".ht-scroll")) (scrolls ? scrolling : cut).push(formula.dataset.tex);
                ({left, right} = edges);
            }
        }
        // Broken into lines, it must have the very symbols that it had whole.
        if (formula.querySelector(".ht-lines, mtable")) {
            const symbols = one => [...one.querySelectorAll(":is(mi, mn, mo, mtext):not(mphantom *)")]
                .map(symbol => symbol.textContent.trim()).join("");
            const whole = MathJax.tex2svg(formula.dataset.tex, {display: formula.matches("div")});
            if (symbols(whole) !== symbols(formula)) changed.push(formula.dataset.tex);
        }
    }
    return {cut, scrolling, changed};
}"""


def read_through(page, within):
    """Scroll as a reader does, until every formula that is not folded away has been typeset."""
    page.locator(within).evaluate(_READ_THROUGH)


def measure(page, within):
    """The formulas that are `cut` off, those `changed` by a break, and those `scrolling` with a sign that says so.

    One in a table of numbers may scroll with its table.
    """
    read_through(page, within)
    return page.locator(within).evaluate(_MEASURE)
