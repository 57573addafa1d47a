"""Pictures of chapter 04: skylines on the sun-path chart, and maps of the shade."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from solarkit.physics.horizon import Horizon
from solarkit.plots import style, sun_path

if TYPE_CHECKING:
    from matplotlib.axes import Axes

SHADE = "#4A5560"


def skyline(ax: Axes, horizon: Horizon, southern: bool) -> Axes:
    """What `horizon` hides, as a see-through shape on the sun-path chart."""
    # The chart runs against the azimuth. A turn more on each side carries the shape past its edges.
    x = float(sun_path.chart_x(0, southern)) - np.asarray(horizon.azimuths)
    x = np.add.outer([720, 360, 0, -360], x).ravel()
    y = np.tile(horizon.altitudes, 4)
    look = {"color": SHADE, "alpha": 0.55, "lw": 0, "zorder": 2.5, "label": "skyline"}
    return style.polygon(ax, np.r_[x[0], x, x[-1]], np.r_[0, y, 0], **look)
