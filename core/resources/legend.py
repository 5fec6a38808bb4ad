"""What people see for each class and cause, the same on maps and in reports."""

from ..language import tr

# In the order of CLASSES and CAUSES. They differ in lightness too, for print and colour blindness.
CLASS_COLOURS = ("#17795e", "#f2c14e", "#d1495b", "#5d5a8c", "#dedbd6")
_STAGE_COLOURS = ("#14213d", "#2f6f9e", "#8e5bb5", "#8c6d46", "#5b6672")
_DOMAIN_COLOURS = (
    *("#2f6f9e", "#d9822b", "#17795e", "#c23b4e", "#7a5ea8", "#8c6d46", "#3aa6b9", "#b5b82e"),
    *("#e58fb5", "#14213d", "#8fcf7a", "#f2c14e", "#7a2a5e", "#9db7e0", "#5b6672", "#d9a98c"),
)
CAUSE_COLOURS = ("#17795e", "#5aa9e6", "#f08a3c", "#7a2a5e")


def class_labels() -> tuple[str, ...]:
    return tr("Measured"), tr("Indicated"), tr("Inferred"), tr("Unclassified"), tr("Waste")


def cause_labels() -> tuple[str, ...]:
    return (
        tr("Low risk"),
        tr("Sparse drilling"),
        tr("Near the contact"),
        tr("Sparse and near the contact"),
    )


def stage_colour(stage: int) -> str:
    """Stages count from 1."""
    return _STAGE_COLOURS[(stage - 1) % len(_STAGE_COLOURS)]


def domain_colours(count: int) -> list[str]:
    return [_DOMAIN_COLOURS[index % len(_DOMAIN_COLOURS)] for index in range(count)]
