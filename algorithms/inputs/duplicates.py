"""The nested duplicates that split a pair's error."""

from ...core.language import tr
from .. import parameters as p


def nested_parameters() -> list[p.Parameter]:
    tip = tr("With these, the error is split into sampling, preparation and assay.")
    return [
        p.explained(p.field("SPLIT_FIELD", tr("Second split of the original"), "INPUT"), tip),
        p.explained(p.field("REPEAT_FIELD", tr("Repeated assay of the original"), "INPUT"), tip),
        *p.advanced(
            p.field("SPLIT_REPEAT_FIELD", tr("Repeated assay of the original's split"), "INPUT"),
            p.field("DUPLICATE_SPLIT_FIELD", tr("Second split of the duplicate"), "INPUT"),
            p.field("DUPLICATE_REPEAT_FIELD", tr("Repeated assay of the duplicate"), "INPUT"),
            p.field(
                "DUPLICATE_SPLIT_REPEAT_FIELD",
                tr("Repeated assay of the duplicate's split"),
                "INPUT",
            ),
        ),
    ]
