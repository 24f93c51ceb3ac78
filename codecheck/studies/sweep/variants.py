"""A sweep's variants: which value each varied thing takes in each."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from ...core import limits
from ...core.errors import InputError, quoted
from ...engine.binding.departures import replacement
from ...engine.calculation import PARAMETERS, Calculation
from ...engine.changes import Target
from ...engine.rows import known_rows
from ...engine.run import Patch, Run
from ...formula.faults import Array
from ...formula.numbers import with_unit
from ...formula.proving.proof import Vocabulary, prove
from ...formula.signatures import Signature, require
from ...formula.syntax import Node, names_in
from ...model.parameters import TRUTHS
from ...model.studies.sweep import Steps, Sweep
from ...rulesets.proving.parsing import At, quantity_or_formula
from ...units.quantities import si, unit_of
from ...units.symbols import ONE, Unit
from ..targets import target_named, without_copies

BASE = "base"
_UNCHANGED = -1


@dataclass(frozen=True)
class Options:
    """The values that one target takes."""

    target: Target
    values: Array
    """Numbers in SI, or text. NaN where the option is a formula."""
    unit: Unit
    typed: list[str]
    formulas: dict[int, Node]
    base: float | None = None
    """What the model has, where that is one number."""
    originals: Target | None = None
    """The target less the rows that copy others, for the formulas that use its own value."""

    def label(self, option: int) -> str:
        """Write one option for a reader: as it was typed, or else as a number with its unit."""
        return self.typed[option] if self.typed else with_unit(self.values[option], self.unit)

    def setting(self, option: int) -> str:
        """Write one option as the value of a `--set`, to 15 figures if it is a number."""
        value = self.values[option]
        if isinstance(value, bool | np.bool_):
            return "true" if value else "false"
        return str(value) if isinstance(value, str) else f"{value / self.unit.factor:.15g} {self.unit.text}"

    def patches(self, picks: Array, calculation: Calculation) -> list[Patch]:
        """Make the patches that give the target, in each variant, the option that `picks` has for it."""
        plain = (picks != _UNCHANGED) & ~np.isin(picks, list(self.formulas))
        patches = self.target.set_to(self.values[picks], plain) if plain.any() else []
        for option, formula in self.formulas.items():
            is_relative = self.target.places[0].key[1] in names_in(formula)
            target = self.originals if self.originals and is_relative else self.target
            patches += target.computed_by(formula, calculation, picks == option)
        return patches


@dataclass(frozen=True)
class Variants:
    """The first variant is the model as it stands."""

    count: int
    varied: list[tuple[Options, Array]]
    """Each target of `vary`, and the option that each variant picks."""
    staged: list[tuple[Options, Array]]
    """The same for the scenarios."""
    scenario_names: dict[int, str]

    def label(self, variant: int) -> str:
        """Name a variant by its scenario, or by the values that it changes, or as the base."""
        picked = [(options, int(picks[variant])) for options, picks in self.varied]
        changes = [
            f"{options.target.text} = {options.label(pick)}" for options, pick in picked if pick != _UNCHANGED
        ]
        return self.scenario_names.get(variant) or ", ".join(changes) or BASE

    def patches(self, part: slice, calculation: Calculation) -> list[Patch]:
        """Make the patches for a slice of the variants, so that one run works them all."""
        return [
            p
            for options, picks in (*self.varied, *self.staged)
            for p in options.patches(picks[part], calculation)
        ]


def list_variants(study: Sweep, run: Run) -> Variants:
    """List the variants: the model as it stands, then those of `vary`, and then the scenarios.

    Raises ValueError if there are too many, or if their extremes are not models that would load.
    """
    sizes = [values.steps if isinstance(values, Steps) else len(values) for values in study.vary.values()]
    swept = math.prod(sizes) if study.grid and sizes else sum(sizes)
    count = 1 + swept + len(study.scenarios)
    if count - 1 > limits.SWEEP_VARIANTS:
        most = limits.SWEEP_VARIANTS
        raise ValueError(f"this has {count - 1:,} variants and a sweep may have {most:,}; use fewer values")
    varied = []
    for number, (text, values) in enumerate(study.vary.items()):
        picks = np.full(count, _UNCHANGED)
        if study.grid:
            picks[1 : 1 + swept] = np.arange(swept) // math.prod(sizes[number + 1 :]) % sizes[number]
        else:
            picks[1 + sum(sizes[:number]) :][: sizes[number]] = np.arange(sizes[number])
        with At("vary", text):
            target = target_named(text, run.calculation)
            varied.append((replace(_options(target, values, run), base=_base_value(target, run)), picks))
    with At("vary"):
        extremes = [[(options, option) for option in _extremes(options)] for options, _ in varied]
        corners = (
            itertools.product(*filter(None, extremes))
            if study.grid
            else ([e] for each in extremes for e in each)
        )
        for corner in itertools.islice(corners, 64):
            _require_sound_model(list(corner), run.calculation)
    staged, names = [], {}
    for variant, (name, changes) in enumerate(study.scenarios.items(), start=1 + swept):
        names[variant], scenario = name, []
        for text, value in changes.items():
            with At("scenarios", name, text):
                scenario.append(_options(target_named(text, run.calculation), [value], run))
        with At("scenarios", name):
            if name == BASE:
                raise ValueError(f'"{BASE}" is the model as it stands; rename this scenario')
            _require_sound_model(
                [(options, o) for options in scenario for o in _extremes(options)], run.calculation
            )
        staged += [(options, np.where(np.arange(count) == variant, 0, _UNCHANGED)) for options in scenario]
    return Variants(count, varied, staged, names)


def _options(target: Target, values: list[str] | Steps, run: Run) -> Options:
    unit = (target.unit or ONE).in_currency(run.calculation.model.currency)
    if isinstance(values, Steps):
        for end in (values.start, values.to):
            require(Signature("number", unit_of(end).dimension), target.signature, target.text)
        return Options(
            target, np.linspace(si(values.start), si(values.to), values.steps), unit_of(values.start), [], {}
        )
    if target.signature.sort == "text" and target.in_model:
        return Options(target, np.asarray(values), unit, values, {})
    if target.signature.sort == "truth" and target.in_model:
        if wrong := [text for text in values if text.lower() not in TRUTHS]:
            raise ValueError(f"{quoted(wrong[0])} is not allowed; write true or false")
        return Options(target, np.asarray([TRUTHS[text.lower()] for text in values]), unit, values, {})
    calculation, key = run.calculation, target.places[0].key
    found, formulas = [], {}
    for option, text in enumerate(values):
        if target.in_model:
            formula = quantity_or_formula(text, calculation.parameters)
            require(prove(formula, Vocabulary(calculation.parameters)), target.signature, target.text)
        else:
            formula = replacement(
                text, calculation.rules[key], calculation.rule_sets[key[0]], calculation.parameters
            )
        result = run.evaluate(PARAMETERS if target.in_model else key[0], formula)
        if not target.in_model and (names_in(formula) or result.data.size > 1 or target.unit is None):
            formulas[option] = formula
        elif result.fault is not None:
            raise ValueError(f"{quoted(text)} has no value; check the formula")
        found.append(np.nan if option in formulas else result.data.item())
    originals = without_copies(target, run) if formulas else None
    return Options(target, np.asarray(found), unit, values, formulas, originals=originals)


def _base_value(target: Target, run: Run) -> float | None:
    field = target.current(run)
    data, meant = np.broadcast_arrays(field.data, known_rows(field) & target.places[0].rows)
    values = np.unique(data[meant]).tolist() if target.unit else []
    return float(values[0]) if len(values) == 1 else None


def _extremes(options: Options) -> list[int]:
    if not options.target.in_model:
        return []
    if options.values.dtype.kind in "Ub":
        return list(range(len(options.values)))
    return sorted({int(options.values.argmin()), int(options.values.argmax())})


def _require_sound_model(changes: list[tuple[Options, int]], calculation: Calculation) -> None:
    """A variant must be a model that would load, so its extremes are put through the same checks."""
    model = calculation.model
    settings = dict(model.settings)
    for options, option in changes:
        owner, name = options.target.places[0].key
        settings[f"parameters.{name}" if owner == PARAMETERS else options.target.text] = options.setting(
            option
        )
    if changes:
        try:
            variant = model.with_settings(settings)
            if any(options.target.signature.sort == "text" for options, _ in changes):
                Calculation(variant, list(calculation.rule_sets.values()))  # the rule sets know the options
        except InputError as error:
            raise ValueError(
                f"a variant is not a valid model: {error.problems[0].path}: {error.problems[0].message}"
            ) from None
