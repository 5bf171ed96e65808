// The excerpts under search results are fetched, which a file:// page may not do.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;

// Whatever scrolls sideways must be reachable by keyboard.
window.addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  const observer = new ResizeObserver((boxes) => {
    for (const { target } of boxes) if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
  });
  const boxes = "div.math, pre, .output, .ht-step, .ht-table, .pst-scrollable-table-container";
  document.querySelectorAll(`.bd-article :is(${boxes})`).forEach((box) => observer.observe(box));
});

// The choice holds for every lecture, if the browser lets it be stored.
for (const box of document.querySelectorAll(".ht-code-switch")) {
  const apply = () => document.documentElement.classList.toggle("ht-no-code", box.checked);
  try { box.checked = localStorage.getItem("htlib-hide-code") === "true"; } catch { /* storage is switched off */ }
  apply();
  box.onchange = () => {
    apply();
    try { localStorage.setItem("htlib-hide-code", box.checked); } catch { /* it holds for this page alone */ }
  };
}
