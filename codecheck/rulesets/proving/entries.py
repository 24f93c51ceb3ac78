"""Prove the dimensions of a rule, a check or a figure against the names defined before it."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...core.errors import suggestion
from ...formula.proving.conversions import require_sound_angles
from ...formula.proving.proof import Vocabulary, prove
from ...formula.signatures import NUMBER, TEXT, TRUTH, Signature, alike, over_all, require
from ...formula.syntax import Node, Word, is_name, names_in
from ...model.paths import FieldPath
from ...units.dimensions import PLAIN, Dimension
from ...units.symbols import Unit, parse_unit, usual_unit
from ..ruleset import Borrowed, Branch, Cases, Check, Condition, Given, OverRange, Rule, Solve
from ..schema import CheckSpec, FigureSpec, LayerSpec, PeakSpec, RangedValue
from .parsing import At, conditions, formula_at, optional_formula


def extended(known: Vocabulary, names: Mapping[str, Signature]) -> Vocabulary:
    """Give a vocabulary with further names, which hide any namesakes that it had."""
    return replace(known, names=ChainMap(dict(names), known.names))  # type: ignore[arg-type]


def prove_rule(rule: Rule, known: Vocabulary) -> Rule:
    """Prove an input or a value, and give it back with its signature and its display unit."""
    with At("unit"):
        declared = None if rule.spec.unit is None else Signature.of(rule.spec.unit)
        if isinstance(rule.definition, Given) and rule.definition.options:
            require(declared or TEXT, TEXT, '"options"')
            declared = replace(TEXT, choices=frozenset(rule.definition.options))
    match rule.definition:
        case Given():
            signature = _given(rule.definition, declared, known)
        case Cases() if isinstance(rule.spec, RangedValue):
            replacements = [prove(formula, known) for formula in rule.replacing.values()]
            prove_replacements(rule.replacing, known, may_add_axes=True)
            signature = over_all(_cases(rule, rule.definition, known), *replacements)
        case Cases():
            signature = _cases(rule, rule.definition, prove_replacements(rule.replacing, known))
        case Solve():
            signature = _solve(rule, rule.definition, known)
        case OverRange():
            signature = _over_range(rule.definition, prove_replacements(rule.replacing, known))
    if declared is not None and not declared.accepts(signature):
        with At("unit"):
            raise ValueError(f'"{rule.spec.unit}" is {declared}, but {rule.name} is {signature}')
    dimension = signature.dimension or (declared or NUMBER).dimension or PLAIN
    is_borrowed = isinstance(rule.definition, Given) and any(
        isinstance(origin, Borrowed) for origin in rule.definition.origins
    )
    added = frozenset(() if is_borrowed else rule.spec.axes) - signature.axes
    signature = replace(signature, dimension=dimension, axes=signature.axes | set(rule.spec.axes))
    guards = _guards(rule.applies, rule.valid, "valid", extended(known, {rule.name: signature}))
    unit = _display_unit(rule, dimension) if signature.sort == "number" else None
    return replace(rule, signature=over_all(signature, *guards), unit=unit, added_axes=added)


def _display_unit(rule: Rule, dimension: Dimension) -> Unit:
    origins = rule.definition.origins if isinstance(rule.definition, Given) else ()
    kinds = [origin.kind.unit for origin in origins if isinstance(origin, FieldPath) and origin.kind]
    text = next((text for text in (rule.spec.unit, *kinds) if text is not None), None)
    return usual_unit(dimension) if text is None else parse_unit(text)


def _guards(
    applies: Node | None, others: tuple[Condition, ...], key: str, known: Vocabulary
) -> list[Signature]:
    found = []
    if applies is not None:
        with At("applies"):
            found.append(require(prove(applies, known), TRUTH, '"applies"'))
    for number, condition in enumerate(others):
        with At(key, number, "that"):
            found.append(require(prove(condition.formula, known), TRUTH, f'"{key}"'))
    return found


def _given(given: Given, declared: Signature | None, known: Vocabulary) -> Signature:
    with At("from"):
        sources = [
            origin.signature if isinstance(origin, FieldPath) else declared for origin in given.origins
        ]
        if None in sources:
            raise ValueError(
                """add "unit", so that the formulas can be proved; a plain number has unit: "\""""
            )
        signature = alike("choose between", *(source for source in sources if source is not None))
    if given.options:
        signature = replace(require(signature, TEXT, '"options"'), choices=frozenset(given.options))
    if given.default is None:
        return signature
    with At("default"):
        if isinstance(given.default, Word) and given.default.text not in (
            signature.choices or [given.default.text]
        ):
            raise ValueError(f"this is no option{suggestion(given.default.text, sorted(signature.choices))}")
        return alike("choose between", signature, prove(given.default, known))


def prove_replacements(
    replacing: Mapping[str, Node], known: Vocabulary, may_add_axes: bool = False
) -> Vocabulary:
    """Prove that each formula under `with` can stand for its name."""
    for name, formula in replacing.items():
        with At("with", name):
            if name not in known.names:
                raise ValueError(f'"{name}" is not defined{suggestion(name, known.names)}')
            found = require(prove(formula, known), known.names[name], name)
            if (extra := found.axes - known.names[name].axes) and not may_add_axes:
                raise ValueError(f'{name} does not vary over "{min(extra)}"; add that to its "axes"')
    return known


def _cases(rule: Rule, cases: Cases, known: Vocabulary) -> Signature:
    result: Signature | None = None
    for number, branch in enumerate(cases.branches):
        with At(*(("cases", number) if getattr(rule.spec, "cases", None) else ())):
            with At("formula"):
                found = _branch(branch, known)
                result = found if result is None else alike("choose between", result, found)
            if branch.when is not None:
                with At("when"):
                    result = over_all(result, require(_proved(branch.when, known), TRUTH, '"when"'))
    assert result is not None
    return result


def _proved(formula: Node, known: Vocabulary, fitted: Mapping[str, Unit] | None = None) -> Signature:
    signature = prove(formula, known)
    require_sound_angles(formula, known, fitted)
    return signature


def _branch(branch: Branch, known: Vocabulary) -> Signature:
    if not branch.fitted_units:
        return _proved(branch.formula, known)
    bare = {}
    for name in names_in(branch.formula):
        if name in branch.fitted_units and name in known.names:
            unit = branch.fitted_units[name]
            wanted = Signature("number", unit.dimension)
            bare[name] = replace(
                require(known.names[name], wanted, f'{name} in "{unit.text}"'), dimension=PLAIN
            )
    found = _proved(branch.formula, extended(known, bare), branch.fitted_units)
    if not NUMBER.accepts(found):
        raise ValueError('list under "empirical" the unit of every name in the formula that has one')
    return replace(found, dimension=branch.fitted_units["result"].dimension)


def _bounds(between: tuple[Node, ...], known: Vocabulary) -> Signature:
    bounds = alike("range between", *(prove(bound, known) for bound in between))
    if bounds.sort != "number":
        raise ValueError("the bounds must be numbers")
    return replace(bounds, dimension=bounds.dimension or PLAIN)


def _solve(rule: Rule, solve: Solve, known: Vocabulary) -> Signature:
    with At("solve", "between"):
        bounds = _bounds(solve.between, known)
    with At("solve", "so_that"):
        sides = alike("compare", prove(solve.left, known), prove(solve.right, known))
        if sides.sort != "number":
            raise ValueError("both sides must be numbers")
    signature = over_all(bounds, sides)
    prove_replacements(rule.replacing, extended(known, {rule.name: signature}))
    return signature


def _with_variable(name: str, bounds: Signature, known: Vocabulary) -> Vocabulary:
    """A running variable is either a new name, or a rule that is recomputed from."""
    if not is_name(name):
        raise ValueError(f'"{name}" cannot be the name of a variable')
    if name in known.names:
        require(bounds, known.names[name], name)
        return known
    return extended(known, {name: bounds})


def _over_range(ranged: OverRange, known: Vocabulary) -> Signature:
    key = "peak" if isinstance(ranged.spec, PeakSpec) else "integral"
    with At(key, "between"):
        bounds = _bounds(ranged.between, known)
    with At(key, "of"):
        expression = prove(ranged.of, _with_variable(ranged.spec.over, bounds, known))
        if expression.sort != "number":
            raise ValueError("this must be a number")
    factor = PLAIN if key == "peak" else expression.dimension or PLAIN
    return over_all(Signature("number", factor * (bounds.dimension or PLAIN)), expression, bounds)


def prove_check(identifier: str, spec: CheckSpec, known: Vocabulary) -> Check:
    """Parse a check, and prove that its demand and capacity are numbers of one dimension.

    Its conditions, unit and remedies are proved too.
    """
    demand, capacity = formula_at(spec.demand, "demand"), formula_at(spec.capacity, "capacity")
    applies, requires = optional_formula(spec.applies, "applies"), conditions(spec.requires, "requires")
    with At("demand"):
        signature = _proved(demand, known)
    with At("capacity"):
        signature = alike("compare", signature, _proved(capacity, known))
        if signature.sort != "number":
            raise ValueError("demand and capacity must be numbers")
    with At("unit"):
        unit = None if spec.unit is None else parse_unit(spec.unit)
        if unit is not None:
            require(signature, Signature("number", unit.dimension), f'"{spec.unit}"')
    for remedy in spec.remedies:
        with At("remedies"):
            prove(formula_at(remedy), known)
            if remedy not in known.names:
                raise ValueError("a remedy is the name of a value")
    axes = over_all(signature, *_guards(applies, requires, "requires", known)).axes
    return Check(
        identifier,
        spec,
        demand,
        capacity,
        applies,
        requires,
        axes,
        unit or usual_unit(signature.dimension or PLAIN),
    )


def prove_condition(text: str | None, known: Vocabulary, key: str = "when") -> Signature:
    """Prove that the formula under `key`, if there is one, is a condition, and give its signature."""
    with At(key):
        return TRUTH if text is None else require(prove(formula_at(text), known), TRUTH, f'"{key}"')


def prove_figure(figure: FigureSpec, known: Vocabulary) -> None:
    """Prove a figure's condition, its `each` axes and all its layers."""
    prove_condition(figure.when, known)
    with At("each"):
        for axis in figure.each:
            known.require_axis(axis)
    for number, layer in enumerate(figure.layers):
        with At("layers", number):
            layer_axes(figure, layer, known)


def layer_axes(figure: FigureSpec, layer: LayerSpec, known: Vocabulary) -> frozenset[str]:
    """Prove a layer's formulas against its figure's units, and give the axes that they vary over."""
    if layer.sample:
        with At("sample"):
            bounds = _bounds(tuple(map(formula_at, layer.sample.between)), known)
            known = _with_variable(layer.sample.over, bounds, known)
    across, up = Signature.of(figure.x.unit), Signature.of(figure.y.unit)
    wanted = {"x": TEXT if layer.draw == "bars" else across, "y": up, "radius": across, "text": TEXT}
    parts: dict[str, Sequence[str | None]] = {
        "x": layer.x,
        "y": layer.y,
        "radius": [layer.radius],
        "text": [layer.text],
    }
    if len(layer.x) != len(layer.y) or (layer.draw == "circle") != (layer.radius is not None):
        raise ValueError("give as many x as y, and a radius for circles only")
    if layer.draw == "range":
        raise ValueError('a rule set draws "bars"; ranges belong to sweeps')
    found = [prove_condition(layer.when, known), *([bounds] if layer.sample else [])]
    for key, texts in parts.items():
        with At(key):
            found += [require(prove(formula_at(t), known), wanted[key], key) for t in texts if t is not None]
    axes = over_all(NUMBER, *found).axes
    if layer.along is not None and layer.along not in axes:
        raise ValueError(f'nothing in this layer varies along "{layer.along}"')
    return axes
