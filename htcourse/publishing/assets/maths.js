// A browser may break a line on either side of a formula, even before a full stop or a no-break space.
function tieToItsNeighbours(formula) {
  if (!formula?.matches("span") || formula.parentNode.matches(".ht-tied")) return;
  const { previousSibling: before, nextSibling: after } = formula, tied = new Range();
  tied.selectNode(formula);
  if (before?.data?.endsWith("(")) tied.setStart(before, before.length - 1);
  if (/^[^ \n]/.test(after?.data ?? "")) tied.setEnd(after, 1);
  if (tied.startContainer !== tied.endContainer) {
    tied.surroundContents(Object.assign(document.createElement("span"), { className: "ht-tied" }));
  }
}

window.MathJax = {
  options: {
    enableMenu: false, // it would fetch more scripts, and these pages must work offline
    renderActions: {
      tie: [
        210, // 200 inserts them
        (page) => [...page.math].forEach((math) => tieToItsNeighbours(math.typesetRoot?.closest(".math"))),
        () => false, // one that is typeset by itself has no neighbours yet
      ],
    },
  },
  svg: { fontCache: "local" },
};
