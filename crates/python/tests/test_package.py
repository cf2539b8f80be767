"""The installed wheel, run from outside the checkout."""

import json
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import flatslab
import numpy
import pandas
import pytest

COMMAND = Path(sys.executable).with_name("flatslab")
BAY = {
    "name": "Térreo <1>",
    "concrete": {"fck": 30},
    "slab": {"outline": numpy.array([[0, 0], [5, 0], [5, 5], [0, 5]]), "thickness": "20 cm"},
    "column_grid": {"x": [0, 5], "y": [0, 5], "size": 0.4, "flush": True},
    "load_cases": [{"name": "use", "kind": "variable", "loads": [{"area": 2}]}],
}
# By symmetry each column takes a quarter of 2 kN/m² on 25 m².
QUARTER = 12.5


def run(*arguments):
    return subprocess.run([COMMAND, *arguments], capture_output=True, text=True, check=False)


def test_a_dict_gives_typed_results_and_tables():
    results = flatslab.analyze(BAY)
    assert results.passed and results.name == "Térreo <1>"
    assert results.columns[0].punching.position == "corner"
    # NBR 6118: 1.4 (5 × 25/4 + 12.5).
    assert results.columns[0].greatest.n_kn == pytest.approx(61.25, rel=1e-3)
    assert results.quantities.concrete_m3 == pytest.approx(5.0)
    columns = pandas.DataFrame(results.tables["columns"])
    assert list(columns["cases.use.n_kn"]) == pytest.approx([QUARTER] * 4)
    assert list(pandas.DataFrame(results.panels)["name"]) == [results.panels[0].name]
    assert "<svg" in results._repr_html_() and "P4" in results.plan()


def test_a_file_gives_what_the_command_does(tmp_path):
    model = tmp_path / "floor.yaml"
    assert run("new", model, "--spans", "2x5,1x5").returncode == 0
    results = flatslab.analyze(model, set={"slab.thickness": "24 cm"})
    printed = run("analyze", model, "--set", "slab.thickness=24 cm", "--format", "json")
    assert results.to_dict() == json.loads(printed.stdout)
    assert "reinforcement.html" in results.save(tmp_path / "report")
    assert (tmp_path / "report/report.html").stat().st_size > 10_000


def test_bad_input_raises_the_commands_message(tmp_path):
    model = tmp_path / "floor.yaml"
    run("new", model)
    with pytest.raises(flatslab.InputError, match="25 cm") as raised:
        flatslab.analyze(model, set={"slab.thickness": 25})
    printed = run("analyze", model, "--set", "slab.thickness=25")
    assert (printed.returncode, printed.stderr) == (2, f"error: {raised.value}\n")
    with pytest.raises(flatslab.InputError, match="cannot stand in a model"):
        flatslab.analyze({**BAY, "name": object()})


def test_punch_compare_and_study(tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("column,case,n_kn\n" + "".join(f"P{n},use,{QUARTER}\n" for n in range(1, 5)))
    assert flatslab.compare(BAY, table, map={"tolerance": "1%"}).differences[3].passed

    slab = {"column": {"size": 0.4}, "thickness": 0.22, "depth": 0.18, "rho": "1%", "fck": 30}
    by_table = flatslab.punch(table, set=slab, code="ec2-2004")
    by_dict = flatslab.punch({**slab, "connections": [{"forces": {"n": 1950}}]}, code="ec2-2004")
    assert by_table.passed and by_table.connections[0].code == "ec2-2004"
    assert not by_dict.passed and by_dict.connections[0].governing.n_kn == 1950

    study = flatslab.study(BAY, {"slab.thickness": ["20 cm", 0.24]})
    assert list(pandas.DataFrame(study.tables["variants"])["concrete_m3"]) == pytest.approx([5, 6])


def test_other_threads_run_during_a_design():
    # With so long an interval, the worker gives the interpreter up only by releasing its lock.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(60)
    started = threading.Event()

    def design():
        started.set()
        return flatslab.analyze(BAY, set={"analysis.spacing": 0.05})

    try:
        with ThreadPoolExecutor() as pool:
            job = pool.submit(design)
            started.wait()
            assert not job.done()
    finally:
        sys.setswitchinterval(interval)
