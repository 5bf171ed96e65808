// A browser may break a line on either side of a formula, even before a full stop or a no-break space.
function tieToItsNeighbours(math) {
  const formula = math.typesetRoot?.closest("span.math");
  if (!formula || formula.parentNode.matches(".ht-tied")) return;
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
    ...window.MathJax?.options,
    enableMenu: false, // it would fetch more scripts, and these pages must work offline
    renderActions: { tie: [210, (page) => [...page.math].forEach(tieToItsNeighbours), ""] }, // 200 inserts them
  },
  svg: { fontCache: "local" },
};
