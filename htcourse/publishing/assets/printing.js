// Paper needs neither shared glyphs nor MathML for screen readers. Without them the book has half as many elements.
MathJax.svg.fontCache = "none";
MathJax.options.renderActions.assistiveMml = [];
