"""The steps of a resource study, as functions from typed values to typed values.

The study, the single algorithms and `orerisk.api` all call them. A step takes values, a frozen
dataclass of settings and a monitor. In settings, an empty name or None leaves the choice to it.
"""
