"""The sliding case of examples/reliability. The 1,000 cases differ in the wave force."""

from functools import cache

import numpy as np
from timing import timed

from codecheck.core.files import Files
from codecheck.engine.calculation import Calculation, load_rule_sets
from codecheck.engine.run import Run
from codecheck.model.loading import load_model
from codecheck.studies.probability.sampling import monte_carlo
from codecheck.studies.reliability.problem import pose, subject_of

MODEL = b"""
format: 1
project: {title: Sliding}
parameters: {B: 4500 kN/m, U_0: 500 kN/m, P_0: 2800 kN/m}
studies:
  - name: Sliding
    kind: reliability
    limit_state: f * (W_c + W_r + W_f - B - U_0 * G) - P_0 * G
    random:
      f: {distribution: normal, mean: 0.636, cov: 0.15}
      W_c: {distribution: normal, mean: 1292.3 kN/m, cov: 0.02}
      W_r: {distribution: normal, mean: 3274.6 kN/m, cov: 0.02}
      W_f: {distribution: normal, mean: 7388.1 kN/m, cov: 0.04}
      G: {distribution: normal, mean: 0.799, cov: 0.223}
"""
RULES = b"""
format: 1
id: forces
title: Forces
source: {document: None, edition: A}
inputs: {F: {from: bridge.piers.resistance}}
values: {P_0: {title: Force, clause: "1", basis: primary, formula: "F / 1[m]"}}
"""
NAMES = ["f", "W_c", "W_r", "W_f", "G"]
MEANS = np.array([0.636, 1292.3, 3274.6, 7388.1, 0.799])
SPREADS = MEANS * [0.15, 0.02, 0.02, 0.04, 0.223]
FORCES = np.linspace(2000, 3600, 1000)
SAMPLES = 2_000_000


def margin(f, W_c, W_r, W_f, G, P_0=2800):
    return f * (W_c + W_r + W_f - 4500 - 500 * G) - P_0 * G


@cache
def problem(many=False):
    """Many cases are the rows of a model: here 1,000 piers, whose resistance stands for the wave force."""
    text = MODEL
    if many:
        piers = ", ".join(f"{{name: P{n}, resistance: {force} kN}}" for n, force in enumerate(FORCES))
        text = (
            text.replace(b", P_0: 2800 kN/m", b"") + f"rules: [r.yaml]\nbridge: {{piers: [{piers}]}}".encode()
        )
    model = load_model("m", Files(None, {"m": text, "r.yaml": RULES}))
    run, study = Run(Calculation(model, load_rule_sets(model))), model.description.studies[0]
    return pose(study, subject_of(study, run), run)


def openturns_event(force):
    import openturns as ot

    ot.Log.Show(ot.Log.NONE)
    joint = ot.JointDistribution([ot.Normal(*pair) for pair in zip(MEANS, SPREADS, strict=True)])
    function = ot.SymbolicFunction(NAMES, [f"f * (W_c + W_r + W_f - 4500 - 500 * G) - {force} * G"])
    return ot.ThresholdEvent(ot.CompositeRandomVector(function, ot.RandomVector(joint)), ot.Less(), 0.0)


def openturns_form(event):
    import openturns as ot

    solver = ot.AbdoRackwitz()
    solver.setStartingPoint(MEANS)
    analysis = ot.FORM(solver, event)
    analysis.run()
    return analysis.getResult().getHasoferReliabilityIndex()


def pystra_model(force):
    import pystra

    model = pystra.StochasticModel()
    for variable in zip(NAMES, MEANS, SPREADS, strict=True):
        model.addVariable(pystra.Normal(*variable))
    return model, pystra.LimitState(lambda **variables: margin(**variables, P_0=force))


def pystra_form(posed):
    import pystra

    analysis = pystra.Form(stochastic_model=posed[0], limit_state=posed[1])
    analysis.run()
    return analysis.getBeta()


def faster_peer(forces, betas, repeats):
    """Posing the problem is timed on neither side."""
    timings = []
    for posed, solve in ((openturns_event, openturns_form), (pystra_model, pystra_form)):
        cases = [posed(force) for force in forces]
        timing, found = timed(lambda solve=solve, cases=cases: [solve(case) for case in cases], repeats)
        np.testing.assert_allclose(betas, found, rtol=1e-3)
        timings.append(timing)
    return min(timings, key=lambda timing: timing.seconds)


def one_form():
    ours, found = timed(problem().form, 200)
    return ours, faster_peer([2800], found.beta, 200)


def many_forms():
    ours, found = timed(problem(many=True).form, 7)
    return ours, faster_peer(FORCES, found.beta, 2)


def our_sampling():
    timing, estimate = timed(lambda: monte_carlo(problem().limit_state, 5, np.ones(1), SAMPLES, 1), 5)
    np.testing.assert_allclose(estimate.tail, 5.11e-3, rtol=0.05)
    return timing


def sampling_and_openturns():
    ours = our_sampling()
    import openturns as ot

    def work():
        simulation = ot.ProbabilitySimulationAlgorithm(openturns_event(2800), ot.MonteCarloExperiment())
        simulation.setBlockSize(50_000)
        simulation.setMaximumOuterSampling(SAMPLES // 50_000)
        simulation.setMaximumCoefficientOfVariation(0)
        simulation.run()
        return simulation.getResult().getProbabilityEstimate()

    theirs, probability = timed(work)
    np.testing.assert_allclose(probability, 5.11e-3, rtol=0.05)
    return ours, theirs


def sampling_and_numpy():
    def work():
        normals = np.random.default_rng(1).standard_normal((5, SAMPLES))
        return (margin(*(MEANS[:, None] + SPREADS[:, None] * normals)) < 0).mean()

    return our_sampling(), timed(work, 5)[0]
