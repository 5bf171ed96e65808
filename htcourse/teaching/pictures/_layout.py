"""From an author's description of axes to matplotlib figures."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeAlias

from matplotlib._pylab_helpers import Gcf
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter
from PIL import Image

from htcourse.teaching.pictures import style  # noqa: F401  (sets the look of every figure)
from htlib._shared.text import raised

Spec: TypeAlias = Mapping[str, Any]

POINTS_PER_INCH = 72
PIXELS_PER_INCH = 96
_HEIGHT = 3.8
_WIDTH_ALONE = 7.0
_WIDTH_IN_A_ROW = 4.4
_PNG_SCALE = 1.5


def panel_specs(axes: Spec | Sequence[Spec]) -> list[Spec]:
    """One description a panel, each with its `size` in inches."""
    specs = [axes] if isinstance(axes, Mapping) else list(axes)
    if not specs:
        raise ValueError("axes must describe at least one panel")
    size = (_WIDTH_ALONE if len(specs) == 1 else _WIDTH_IN_A_ROW, _HEIGHT)
    return [{"size": size, **spec} for spec in specs]


def new_figure(specs: Sequence[Spec]) -> tuple[Figure, list[Axes]]:
    """A row of dressed panels, unknown to pyplot so that it never shows them a second time."""
    widths, heights = zip(*(spec["size"] for spec in specs), strict=True)
    figure = Figure((sum(widths), max(heights)), dpi=POINTS_PER_INCH, layout="constrained", facecolor="white")
    FigureCanvasAgg(figure)
    panels = list(figure.subplots(1, len(specs), width_ratios=widths, squeeze=False)[0])
    for ax, spec in zip(panels, specs, strict=True):
        _apply_spec(figure, ax, **spec)
    return figure, panels


def freeze(figure: Figure) -> None:
    """Lay the figure out for good, so that nothing drawn later moves its axes."""
    figure.draw_without_rendering()
    figure.set_layout_engine("none")
    for ax in figure.axes:
        ax.set_autoscale_on(False)


@contextmanager
def refusing_pyplot() -> Iterator[None]:
    """`plt.plot` would draw on a figure of its own, and leave ours blank."""
    # With none current, pyplot has to make a new figure, which gives it away.
    earlier = Gcf.figs.copy()
    Gcf.figs.clear()
    try:
        yield
    finally:
        strays = bool(Gcf.figs)
        Gcf.destroy_all()
        Gcf.figs.update(earlier)
    if strays:
        raise ValueError("draw on the axes that your function is given: write ax.plot(…), not plt.plot(…)")


def png_output(figure: Figure, alt: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """A notebook output and its metadata. PNG is the one format that untrusted notebooks and GitHub show."""
    raw, small = io.BytesIO(), io.BytesIO()
    figure.savefig(raw, format="png", dpi=PIXELS_PER_INCH * _PNG_SCALE, pil_kwargs={"compress_level": 0})
    picture = Image.open(raw).convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE)
    picture.save(small, format="png")
    metadata = {"image/png": {"width": round(picture.width / _PNG_SCALE), "alt": alt}}
    return {"image/png": small.getvalue(), "text/plain": alt}, metadata


def _apply_spec(
    figure: Figure,
    ax: Axes,
    size: tuple[float, float],
    drawing: bool = False,
    colorbar: Spec | None = None,
    **properties: Any,
) -> None:
    # A change of scale resets the ticks, and ticks widen the limits, so the order matters.
    for stage in (("xscale", "yscale"), ("xticks", "yticks")):
        ax.set(**{name: properties.pop(name) for name in stage if name in properties})
    for axis in (ax.xaxis, ax.yaxis):
        if axis.get_scale() == "log":
            axis.set_major_formatter(FuncFormatter(lambda value, _: _log_tick(value)))
            axis.set_minor_formatter(NullFormatter())
    ax.set(**properties)
    if drawing:
        ax.set_aspect("equal")
        ax.set_axis_off()
    if colorbar:
        scale = ScalarMappable(Normalize(colorbar["vmin"], colorbar["vmax"]), colorbar["cmap"])
        figure.colorbar(scale, ax=ax, label=colorbar["label"])


def _log_tick(value: float) -> str:
    mantissa, exponent = f"{value:.0e}".split("e")
    if 1e-3 <= value < 1e4 or mantissa != "1":
        return f"{value:g}"
    return "10" + raised(int(exponent))
