import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import signal

from codecheck.mechanics.dynamics.hysteresis import PeakOriented
from codecheck.mechanics.dynamics.motion import Motion
from codecheck.mechanics.dynamics.oscillator import METHODS, Case, respond, trace

TIME = np.arange(1501) * 0.01
WAVES = ((1, 1.1, 0), (0.8, 0.63, 1), (0.6, 2.7, 2))
BURST = Motion(
    0.01, np.sin(np.pi * TIME / 15) ** 2 * sum(a * np.sin(2 * np.pi * f * TIME + p) for a, f, p in WAVES)
)
PIER = Case(BURST, 2.0, 1e6, 6e7, 1.5e6, 0.05, 0.4, 0.05)


def elastic(motion, period, damping):
    return Case(motion, 1.0, 1.0, (2 * np.pi / period) ** 2, 1e6, 0.0, 0.0, damping)


def forces(path, hardening, degradation):
    spring = PeakOriented(np.array([hardening]), np.array([degradation]))
    return [spring.move_to(np.array([float(each)]))[0] for each in path], spring


def test_a_sudden_steady_acceleration_gives_the_closed_form():
    omega, xi = 2 * np.pi, 0.05
    case = elastic(Motion(0.01, np.ones(501)), 1.0, xi)
    ((displacement, _),) = trace([case])
    t, damped = np.arange(501) * 0.01, omega * np.sqrt(1 - xi**2)
    ringing = np.exp(-xi * omega * t) * (np.cos(damped * t) + xi * omega / damped * np.sin(damped * t))
    assert displacement[:501] == approx((ringing - 1) / omega**2, abs=0.002 / omega**2)


def test_elastic_peaks_match_the_exact_piecewise_linear_solution():
    periods = (0.1, 0.37, 0.9, 3.0)
    for period, response in zip(periods, respond([elastic(BURST, t, 0.05) for t in periods]), strict=True):
        omega, fine = 2 * np.pi / period, np.arange(7501) * 0.002
        system = ([-1], [1, 0.1 * omega, omega**2])
        exact = signal.lsim(system, np.interp(fine, TIME, BURST.shape), fine)[1]
        assert response.peak_displacement == approx(np.abs(exact).max(), rel=0.005)
        assert response.hysteretic_energy == 0


def test_the_input_energy_is_all_accounted_for():
    ((u, force),), (response,) = trace([PIER]), respond([PIER])
    t = np.arange(len(u)) * PIER.step
    velocity = np.gradient(u, t)
    put_in = -np.trapezoid(PIER.mass * PIER.scale * np.interp(t, TIME, BURST.shape, right=0), u)
    viscous = np.trapezoid(2 * PIER.damping * np.sqrt(PIER.stiffness * PIER.mass) * velocity**2, t)
    left = PIER.mass * velocity[-1] ** 2 / 2 + force[-1] ** 2 / (2 * PIER.stiffness)
    assert response.hysteretic_energy > put_in / 3
    assert response.hysteretic_energy + viscous + left == approx(put_in, rel=0.002)


def test_three_nonlinear_cases_agree_with_opensees():
    """Recorded from OpenSeesPy 3.7.1.2: a zeroLength element of the Hysteretic material with no pinching or
    damage and beta equal to the degradation exponent; mass-proportional damping; Newmark's average
    acceleration with Newton iteration, in steps of 0.0005 s, to two periods past the end of BURST.
    """
    recorded = {
        PIER: (0.292730, 1783044),
        Case(BURST, 3.0, 1e6, 2e8, 3e6, 0.02, 0.5, 0.02): (0.350315, 5167184),
        Case(BURST, 1.5, 1e6, 2e7, 1e6, 0.10, 0.0, 0.05): (0.225058, 806847),
    }
    for response in respond(list(recorded)):
        found = (response.peak_displacement, response.hysteretic_energy)
        assert found == approx(recorded[response.case], rel=0.001)


def test_a_case_does_not_depend_on_those_run_with_it():
    other = PIER._replace(motion=Motion(0.02, np.tile(BURST.shape[::2], 2)), stiffness=2e7)
    alone, together = respond([PIER])[0], respond([other, PIER])[1]
    assert together.peak_displacement == approx(alone.peak_displacement, rel=1e-12)
    assert together.hysteretic_energy == approx(alone.hysteretic_energy, rel=1e-12)


def test_one_cycle_in_closed_form():
    # Unloading from 4 at stiffness 1/2 reaches zero at 1.4, then aims at (-1, -1).
    found, _ = forces([1, 4, 3, 1.4, 0.2, -1, -2], 0.1, 0.5)
    assert found == approx([1, 1.3, 0.8, 0, -0.5, -1, -1.1], abs=1e-12)


def test_a_small_reversal_retraces_its_path():
    found, _ = forces([4, 3, 3.5, 4, 5], 0.1, 0.5)
    assert found == approx([1.3, 0.8, 1.05, 1.3, 1.4])


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.floats(-30, 30), min_size=1, max_size=6), st.floats(0, 0.5), st.floats(0, 1))
def test_the_force_stays_within_the_backbone_and_no_net_work_comes_out(turns, hardening, degradation):
    path = np.interp(np.arange(0, len(turns) + 0.01, 1 / 32), range(len(turns) + 1), [0, *turns])
    found, spring = forces(path, hardening, degradation)
    assert np.abs(found).max() <= 1 + hardening * max(np.abs(path).max() - 1, 0) + 1e-9
    assert spring.work[0] >= -1e-9


@pytest.mark.parametrize(
    "change", [{"mass": 0.0}, {"strength": -1.0}, {"damping": -0.01}, {"hardening": 2.0}, {"stiffness": 1e13}]
)
def test_an_unsound_or_endless_case_has_no_answer(change):
    motion, *numbers = PIER._replace(**change)
    columns = (np.array([number]) for number in numbers)
    assert METHODS["time_history"].function(np.array([motion]), *columns).tolist() == [None]
