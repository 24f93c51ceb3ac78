import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import signal

from codecheck.core.errors import InputError
from codecheck.importers.accelerograms import read_accelerogram
from codecheck.mechanics.dynamics.ground_motions import spectrometer, synthesise

PERIODS = np.array([0.02, 0.1, 0.5, 3, 6])
TARGET = np.array([1.3, 2.5, 2.5, 2.5 / 6, 2.5 / 24])
HEAD = "MADE-UP RECORD\nSTATION 1, 090\nACCELERATION TIME SERIES IN UNITS OF G\n"
VALUES = "  .1000000E-01 -.4000000E-01  .2000000E-01\n  .0000000E+00\n"


def artificial(seed):
    return synthesise(seed, PERIODS, TARGET, 0.05, (1.5, 9, 10.5), 0.01)


def exact_spectrum(shape, period):
    omega, padded = 2 * np.pi / period, np.append(shape, np.zeros(600))
    system = ([omega**2], [1, 0.1 * omega, omega**2])
    return np.abs(signal.lsim(system, padded, np.arange(len(padded)) * 0.01)[1]).max()


def test_the_spectrum_matches_a_solution_in_time():
    shape, periods = artificial(1).shape, np.array([0.3, 1, 6])
    found = spectrometer(len(shape), 0.01, periods, 0.05)(shape)
    assert found == approx([exact_spectrum(shape, period) for period in periods], rel=0.01)


def test_artificial_records_match_their_target_by_an_independent_solver():
    shapes = [artificial(seed).shape for seed in range(4)]
    for period, wanted in ((0.2, 2.5), (0.8, 1.25 / 0.8), (2, 0.625), (5, 0.15)):
        assert np.mean([exact_spectrum(shape, period) for shape in shapes]) == approx(wanted, rel=0.1)


def test_a_seed_gives_one_record_that_starts_and_ends_at_rest():
    first, again, other = (artificial(seed).shape for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert abs(np.corrcoef(first, other)[0, 1]) < 0.3
    assert (len(first), first[0], first[-1]) == (2101, 0, 0)


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD}NPTS=    4, DT=   .0200 SEC,\n{VALUES}",
        f"{HEAD}   4   0.0200   NPTS, DT\n{VALUES}",
        f"{HEAD}NPTS=4, DT=.02 SEC\n.1D-01-.4D-01 .2D-01 0.0 0.0\n\x1a",
        "0 1\n0.02 -4\n0.04 2\n0.06 0\n",
        "# made up\n\nTime [s],Acceleration [gal]\r\n5.00,10\r\n5.02,-40\r\n5.04,20\r\n5.06,0\r\n,\r\n",
        '시간;가속도\n"0,00";"0,1"\n0,02;−0,4\n0,04;0,2\n0,06;0\n',
        "0,00\t0,1\n0,02\t-0,4\n0,04\t0,2\n0,06\t0\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_each_form_gives_the_same_record(text, encoding):
    motion = read_accelerogram(text.encode(encoding), "r")
    assert (motion.step, motion.shape.tolist()) == (0.02, approx([0.25, -1, 0.5, 0]))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{HEAD}NPTS= 5, DT= .02\n{VALUES}", "r:4: the header says 5 points and 4 follow"),
        (f"{HEAD}NPTS= 2, DT= .02\n{VALUES}", "r:4: the header says 2 points"),
        (f"{HEAD}NPTS= 4, DT= 0,02\n{VALUES}", "r:4: cannot read this header"),
        (f"{HEAD}NPTS= 2, DT= .02\n0.1 nan\n", 'r:5: "nan" is not a number'),
        (f"VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS= 4, DT= .02\n{VALUES}", "r:1: this is a velocity"),
        ("시간,속도\n0,1\n0.02,2\n", "r:1: this is a velocity"),
        ("0 1\n0.02 2\n0.04 1\n0.08 1\n0.10 1\n", "r:4: the times do not rise in equal steps"),
        ("t,a\nn/a,1\n0.02,2\n0.04,1\n", "r:2: expected two numbers"),
        ("t,a\n#DIV/0!,1\n0.02,2\n0.04,1\n", "r:2: expected two numbers"),
        ("0 1 1\n0.02 2 1\n", "r:1: expected two numbers"),
        ("0 1\n20 2\n40 1\n", "the time step is 20 s"),
        ("0 0\n0.02 0\n", "every acceleration is zero"),
        ("0 1\n0.02 1e999\n", "r:2: .* is not a number"),
        ("1\n2\n3\n", "no record was found"),
        ("", "no record was found"),
    ],
)
def test_a_faulty_record_is_refused_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        read_accelerogram(text.encode(), "r")


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([*"012.,;-e \n\n\t#", "0.02", "NPTS=2,", "DT=.01", "1e308"]), max_size=30))
def test_any_text_is_a_sound_record_or_an_input_error(pieces):
    try:
        motion = read_accelerogram("".join(pieces).encode(), "r")
    except InputError:
        return
    assert np.abs(motion.shape).max() == 1 and 0 < motion.step <= 0.1


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.lists(st.floats(-9, 9), min_size=1, max_size=40), st.sampled_from([" ", ",", ";", "\t", ", "]))
def test_two_columns_read_back_as_written(values, separator):
    text = "".join(f"{n / 256:.3f}{separator}{value!r}\n" for n, value in enumerate([10.0, *values]))
    motion = read_accelerogram(text.encode(), "r")
    assert motion.shape[1:] * 10 == approx(values)
    assert motion.step == approx(1 / 256, rel=0.03)
