"""Time and peak memory as the model grows, and how soon a large run cancels."""

import time
from contextlib import suppress

from _shared import MODEL, NEIGHBOURHOOD, peak_megabytes, show, timed, workload

from orerisk.core import BlockModel, Samples, krige
from orerisk.core.errors import Cancelled
from orerisk.core.monitor import Monitor

for blocks in [(100, 100, 25), (200, 100, 25), (200, 200, 25)]:
    xyz, grade, centres = workload(blocks, 100_000)
    arguments = (
        Samples.at(xyz, grade),
        BlockModel.from_centroids(centres).targets(),
        MODEL,
        NEIGHBOURHOOD,
    )
    _, seconds = timed(lambda given=arguments: krige(*given), 1)
    show(
        f"Engine, {len(centres):,} blocks, 100,000 samples",
        seconds,
        f"peak {peak_megabytes():.0f} MB",
    )

delays = []
for after in (0.1, 0.7, 1.3, 2.1):
    moment = time.perf_counter() + after
    with suppress(Cancelled):
        krige(*arguments, Monitor(is_cancelled=lambda due=moment: time.perf_counter() > due))
    delays.append(time.perf_counter() - moment)
show("Longest wait after cancelling", max(delays))
