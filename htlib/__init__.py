"""The numeric library under the heat-transfer course.

Everything is in SI units and kelvin. Import the module you need, as in ``from htlib import blackbody``.
"""

from htlib._shared import old_paths as _old_paths
from htlib._shared.checks import ValidityWarning
from htlib._shared.temperature import to_celsius, to_kelvin

__all__ = ["ValidityWarning", "to_celsius", "to_kelvin"]

_old_paths.install()
