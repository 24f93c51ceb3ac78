"""The places that a study changes. A name that several rule sets share changes once in each."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.errors import quoted
from ..engine.calculation import Calculation
from ..engine.changes import Place, Target, find_target, rows_named, split_rows, varied
from ..engine.rows import known_rows
from ..engine.run import Run
from ..formula.faults import Array
from ..formula.fields import Field
from ..rulesets.ruleset import Given

NUDGE = 1.001
"""A factor that shows what follows a value, and is small enough to keep it in its range."""


def target_named(text: str, calculation: Calculation) -> Target:
    """Find a target, and say so if it is a key that the rules read and the model leaves out."""
    try:
        return find_target(text, calculation)
    except ValueError:
        readers = [
            name
            for (_, name), rule in calculation.rules.items()
            if isinstance(rule.definition, Given) and text in map(str, rule.definition.origins)
        ]
        if not readers:
            raise
        message = f"the model gives no {quoted(text)} to vary; give it, or name a value such as {readers[0]}"
        raise ValueError(message) from None


def in_every_rule_set(text: str, rule_set: str, calculation: Calculation) -> Target:
    """Find one rule set's value, with those of the others that have the same name and meaning."""
    own, (name, labels) = find_target(f"{rule_set}.{text}", calculation), split_rows(text)
    rule = calculation.rules[rule_set, name]
    chosen = set(rows_named(labels, rule.signature.axes, calculation))
    namesakes = [
        key
        for key, other in calculation.rules.items()
        if key[1] == name and other.title.en == rule.title.en and chosen <= other.signature.axes
    ]
    keys = [
        *(place.key for place in own.places),
        *(t for key in namesakes for t in calculation.same_inputs(key)),
    ]
    places = tuple(Place(key, own.places[0].rows) for key in dict.fromkeys(keys))
    return replace(own, text=text, places=places)


def without_copies(target: Target, run: Run) -> Target:
    """Leave out the rows that one rule set takes from another, which a factor would otherwise reach twice."""
    places = []
    for place in target.places:
        sources = tuple(
            other
            for other in target.places
            if other.key != place.key and place.key in run.calculation.downstream([other.key], {})
        )
        if sources and target.signature.sort == "number":
            nudged = varied(run, replace(target, places=sources).scaled_by(np.asarray(NUDGE)))
            place = replace(place, rows=place.rows & ~differs(run.field(place.key), nudged.field(place.key)))
        places.append(place)
    return replace(target, places=tuple(places))


def differs(before: Field, after: Field) -> Array:
    """Mark the rows that had a value, and now have another or none."""
    return np.asarray(known_rows(before) & ((before.data != after.data) | ~known_rows(after)))
