"""Every public name explains its parameters, and has an example that runs."""

import doctest
import inspect
import re

import pytest

from orerisk import api

NAMES = [name for name in api.__all__ if callable(getattr(api, name))]


@pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")
@pytest.mark.parametrize("name", NAMES)
def test_its_examples_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runner, said = doctest.DocTestRunner(), []
    for example in doctest.DocTestFinder().find(getattr(api, name), name, globs={}):
        runner.run(example, out=said.append)
    assert runner.tries and not runner.failures, "".join(said)


@pytest.mark.parametrize("name", [name for name in NAMES if name.islower()])
def test_a_function_describes_each_parameter(name):
    function = getattr(api, name)
    text = inspect.getdoc(function).partition("Parameters\n")[2]
    headings = re.findall(r"^(\*{0,2}\w[\w, ]*?)(?: : .*)?$", text.partition("Returns\n")[0], re.M)
    described = {each.strip("* ") for heading in headings for each in heading.split(",")}
    assert set(inspect.signature(function).parameters) <= described and "Returns\n" in text
