"""OreRisk: ore risk, drill spacing and belt sampling for QGIS.

Importing this package needs no QGIS. The names for scripts are in `orerisk.core`.
"""

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .ui import requirements

    if lacking := requirements.shortfalls():
        return requirements.Unavailable(iface, requirements.explanation(lacking))
    from .plugin import OreRiskPlugin

    return OreRiskPlugin(iface)
