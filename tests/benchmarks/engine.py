import os
import resource
import subprocess
import sys
import tempfile
from functools import partial

import numpy as np
from scipy.special import ndtr
from timing import INCHEON, Timing, timed

from codecheck.core.files import Files
from codecheck.engine.calculation import Calculation, load_rule_sets
from codecheck.engine.run import Run
from codecheck.model.loading import load_model
from codecheck.studies import run_studies

LIBRARIES = "import numpy, scipy.special, pydantic, pint; pint.UnitRegistry()"
SWEEP = """
studies:
  - name: Grid
    kind: sweep
    grid: true
    vary:
      bridge.piers.resistance: {from: 50 MN, to: 300 MN, steps: 400}
      waterway.transit_speed: {from: 5 knot, to: 14 knot, steps: 250}
    outputs: [AF_bridge]
"""
KNOT, YEAR = 1852 / 3600, 365.25 * 86400


def whole_check():
    # Both sides have their bytecode cached, as installed packages do.
    with tempfile.TemporaryDirectory() as cache:
        environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": cache}
        commands = [[sys.executable, "-m", "codecheck", "check", INCHEON], [sys.executable, "-c", LIBRARIES]]
        runs = [
            partial(subprocess.run, command, capture_output=True, env=environment) for command in commands
        ]
        rounds = [[timed(run, 1) for run in runs] for _ in range(9)]
    assert b"Verdict: fail" in rounds[0][0][1].stdout
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    return [Timing(min(timing.seconds for timing, _ in side), peak) for side in zip(*rounds, strict=True)]


def by_hand():
    """Over piers, lanes, vessels and variants."""
    table = np.loadtxt(
        INCHEON.with_name("incheon-traffic.csv"), delimiter=",", skiprows=1, usecols=(1, 2, 3, 4)
    )
    dwt, count, length, beam = table.T[:, :, None]
    strength, speed = (
        np.repeat(np.linspace(50e6, 300e6, 400), 250),
        np.tile(np.linspace(5, 14, 250), 400) * KNOT,
    )
    x, edge, slowest = (
        np.abs(np.subtract.outer([-400, 400], [156.375, -156.375]))[..., None, None],
        156.375,
        1.4 * KNOT,
    )
    nearest = x == x.min(axis=1, keepdims=True)
    aberrancy = 0.6e-4 * (1 + 21 / 45) * 1.2 * 1.6
    geometric = ndtr((x + (25 + beam) / 2) / length) - ndtr((x - (25 + beam) / 2) / length)
    impact = speed - (speed - slowest) * np.clip((x - edge) / (3 * length - edge), 0, 1)
    ratio = strength / (1.2e5 * impact * np.sqrt(dwt))
    collapse = np.where(ratio < 0.1, 0.1 + 9 * (0.1 - ratio), np.where(ratio < 1, (1 - ratio) / 9, 0))
    return (nearest * count * aberrancy * geometric * collapse).sum(axis=(0, 1, 2))


def sweep():
    text = INCHEON.read_bytes() + SWEEP.encode()
    model = load_model("m.yaml", Files(INCHEON.parent, {"m.yaml": text}))
    rule_sets = load_rule_sets(model)
    ours, studies = timed(lambda: run_studies(Run(Calculation(model, rule_sets))), 7)
    theirs, expected = timed(by_hand, 7)
    np.testing.assert_allclose([row.value * YEAR for row in studies[0].values][1:], expected, atol=1e-14)
    return ours, theirs
