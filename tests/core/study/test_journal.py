from dataclasses import dataclass

import numpy as np
import pytest

from orerisk.core import InputError
from orerisk.core.monitor import Monitor
from orerisk.core.remarks import Remedy, Severity
from orerisk.core.study.journal import Journal, Memory, are_equal

QUIET = Monitor().quiet()


@dataclass(frozen=True, eq=False)
class Values:
    numbers: np.ndarray
    names: dict


def values(last=np.nan, name="a"):
    return Values(np.array([1.0, last]), {"x": [np.array([name], dtype=object)]})


def test_values_are_compared_by_all_that_they_hold():
    assert are_equal(values(), values())
    assert not are_equal(values(), values(last=2.0)) and not are_equal(values(), values(name="b"))
    assert not are_equal([1, 2], [1, 2, 3]) and not are_equal(np.zeros(2), np.zeros((2, 1)))
    assert not are_equal(lambda: 1, lambda: 1)


def test_a_step_that_is_not_redone_still_says_and_settles_the_same():
    memory, runs = Memory(), []

    def total(given, monitor):
        runs.append(given)
        monitor.warn("Odd.", Remedy("Mend it", "MEND", True))
        monitor.settle("SIZE", 5.0)
        return np.nansum(given.numbers)

    journals = [Journal(memory) for _ in range(3)]
    found = [
        journal.run("part", total, given, monitor=QUIET)
        for journal, given in zip(journals, [values(), values(), values(2.0)])
    ]
    assert found == [1, 1, 3] and len(runs) == 2
    for journal in journals:
        assert [r.remedies[0].setting for r in journal.warnings("part")] == ["MEND"]
        assert journal.settled["part"] == {"SIZE": 5.0}


def test_a_remark_is_filed_once_and_a_failure_keeps_its_remedies():
    journal, heard = Journal(), []
    for part in ("first", "second"):
        journal.of(part, Monitor(tell=heard.append)).warn("Odd.")
    assert len(heard) == 1 and not journal.warnings("second")

    def fails(monitor):
        monitor.note("So far.")
        raise InputError("Too few.", Remedy("Widen the search", "SEARCH"))

    assert (
        journal.attempt("third", lambda: journal.run("third", fails, monitor=QUIET), QUIET) is None
    )
    (failure,) = journal.warnings("third")
    assert failure.severity == Severity.WARNING and failure.remedies[0].setting == "SEARCH"
    assert journal.remarks["third"][0].text == "So far."
    with pytest.raises(InputError):
        journal.run("third", fails, monitor=QUIET)
