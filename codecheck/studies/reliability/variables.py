"""A study's random variables: their distributions, and the places in the model that they move."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...core.errors import quoted
from ...engine.calculation import PARAMETERS, Calculation
from ...engine.changes import Target, split_rows, varied
from ...engine.rows import known_rows
from ...engine.run import Run
from ...formula.signatures import Signature
from ...formula.syntax import is_name
from ...model.studies.uncertainty import Correlation, RandomVariable
from ...rulesets.proving.parsing import At
from ..probability import distributions
from ..probability.nataf import Joint, joint, normal_correlation
from ..targets import NUDGE, in_every_rule_set, target_named, without_copies
from .margin import Lever
from .readings.skipped_rows import with_skipped_rows
from .subject import Subject


def joint_of(random: Mapping[str, RandomVariable], correlation: Sequence[Correlation]) -> Joint:
    """Build the joint distribution of a study's variables. Raises FieldError at a faulty entry."""
    marginals, names, coefficients = [], list(random), {}
    for name, variable in random.items():
        with At("random", name):
            marginals.append(_marginal(variable))
    for number, entry in enumerate(correlation):
        i, j = map(names.index, entry.between)
        with At("correlation", number, "coefficient"):
            coefficients[i, j] = normal_correlation(marginals[i], marginals[j], entry.coefficient)
    with At("correlation"):
        return joint(marginals, coefficients)


def _marginal(variable: RandomVariable) -> distributions.Marginal:
    mean, std = variable.moments
    if variable.distribution == "uniform":
        return distributions.uniform(mean - math.sqrt(3) * std, mean + math.sqrt(3) * std)
    if variable.distribution == "truncated_normal":
        return distributions.truncated_normal(mean, std, *variable.bounds)
    marginal: distributions.Marginal = getattr(distributions, variable.distribution)(mean, std)
    return marginal


def own_names(random: Mapping[str, RandomVariable]) -> dict[str, Signature]:
    """Give the names that the variables add to a limit state's formula, with their signatures.

    A variable by bias leaves its name to the model's value, which it scales.
    """
    return {
        name: Signature("number", variable.unit.dimension)
        for name, variable in random.items()
        if is_name(name) and (variable.scales or variable.bias is None)
    }


def levers_of(random: Mapping[str, RandomVariable], subject: Subject, run: Run) -> tuple[Lever, ...]:
    """Make a lever for each random variable: a factor scales its targets, and any other replaces one."""
    levers = []
    for name, variable in random.items():
        with At("random", name):
            if variable.is_factor:
                levers.append(scaling(name, variable.scales or [name], subject, run))
            else:
                lever = replacing(name, Signature("number", variable.unit.dimension), subject, run)
                levers.append(replace(lever, mean=variable.moments[0]))
    return tuple(levers)


def replacing(name: str, signature: Signature, subject: Subject, run: Run) -> Lever:
    """Make the lever that replaces the model's value of this name, or only gives the formula a new name.

    Raises ValueError if the model's value is of another dimension.
    """
    calculation = run.calculation
    in_rules = subject.rule_set != PARAMETERS and any(key[1] == name for key in calculation.rules)
    if name in subject.own_names and name not in calculation.parameters and not in_rules:
        return Lever(name)
    target = _target(name, subject, calculation)
    if not target.signature.accepts(signature):
        raise ValueError(
            f"this is {signature}, but the model's {name} is {target.signature}; correct or rename it"
        )
    return Lever(name, (target,))


def scaling(name: str, texts: Sequence[str], subject: Subject, run: Run) -> Lever:
    """Make the lever that multiplies the values named in `texts` by one factor.

    A value that follows the others in proportion is scaled by them. Raises ValueError if it follows in part.
    """
    targets = tuple(without_copies(_target(text, subject, run.calculation), run) for text in texts)
    for target in targets[::-1]:
        others = tuple(other for other in targets if other is not target)
        if others and _follows_in_proportion(target, others, run):
            targets = others
    if sum(len(target.places) for target in targets) > 1:
        scaled = varied(run, [patch for target in targets for patch in target.scaled_by(np.asarray(NUDGE))])
        for target in targets:
            for place in (place for place in target.places if place.origin is None):
                with np.errstate(all="ignore"):
                    ratio = scaled.field(place.key).data / run.field(place.key).data
                if (place.rows & (np.abs(ratio - NUDGE) > 1e-9)).any():
                    message = (
                        "already follows another of these values, so it would be scaled twice; name only one"
                    )
                    raise ValueError(f"{quoted(target.text)} {message}")
    return Lever(name, tuple(with_skipped_rows(target, run) for target in targets), scales=True)


def _follows_in_proportion(target: Target, others: Sequence[Target], run: Run) -> bool:
    if any(place.origin for place in target.places):
        return False
    scaled = varied(run, [patch for other in others for patch in other.scaled_by(np.asarray(NUDGE))])
    for place in target.places:
        before, after = run.field(place.key), scaled.field(place.key)
        follows = np.isclose(after.data, NUDGE * before.data, rtol=1e-9, atol=0)
        if place.key not in scaled.stale or (place.rows & known_rows(before) & ~follows).any():
            return False
    return True


def _target(text: str, subject: Subject, calculation: Calculation) -> Target:
    """A bare name is the subject's own with its namesakes, or the parameter that this is read from."""
    name = split_rows(text)[0]
    key = subject.rule_set, name
    own = key in calculation.rules and key not in calculation.downstream([(PARAMETERS, name)], {})
    target = (
        in_every_rule_set(text, subject.rule_set, calculation) if own else target_named(text, calculation)
    )
    if target.signature.sort != "number":
        raise ValueError(f"{quoted(text)} is {target.signature}; only a number can be random")
    return target
