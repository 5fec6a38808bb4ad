"""What people see for each class and cause, the same on maps and in reports."""

from ..language import tr

# In the order of CLASSES and CAUSES. They differ in lightness too, for print and colour blindness.
CLASS_COLOURS = ("#17795e", "#f2c14e", "#d1495b", "#5d5a8c", "#dedbd6")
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
