"""A value's derivation as lines of text, down to the inputs and where they were typed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...core.errors import InputError, Location, quoted, suggestion
from ...core.tree import Path, locate, node_at
from ...engine.calculation import PARAMETERS, Key
from ...engine.changes import named_keys, rows_named, split_rows
from ...engine.results import Results
from ...engine.rows import Labels, listed, rows_of
from ...engine.trace import RowKey, Step, Tracer
from ...engine.verdicts.checks import CheckResult, explain_fault
from ...formula.numbers import rounded_up, unit_label, with_unit
from ...formula.syntax import Column, Node, names_in, walk
from ...formula.typesetting import as_text
from ...model.parameters import formula_in
from ...rulesets.ruleset import Cases, Given, OverRange, Parameter, Solve
from ...rulesets.schema import Cited, InputSpec
from ...units.quantities import unit_of
from ...units.symbols import ONE

_INDENT = "  "


@dataclass(frozen=True)
class _Item:
    """One value to explain. Under a search or a `with`, `tracer` has some values replaced."""

    row: RowKey
    tracer: Tracer
    depth: int = 0
    replaced: frozenset[Key] = frozenset()


def explain(results: Results, text: str, most_depth: int | None = None) -> list[str]:
    """Write the derivation of what `text` names as lines of text, at most `most_depth` levels deep.

    `text` is a value, a check or a parameter, with rows if it has any: `AF[W1, Inbound]`. Raises InputError.
    """
    tracer, (name, labels) = Tracer(results.run), split_rows(text)
    calculation = tracer.calculation
    owner, _, bare = name.rpartition(".")
    checks = [row for row in results.checks if row.id == bare and owner in ("", row.rule_set)]
    checks = [row for row in checks if "study" not in row.at]
    try:
        if keys := named_keys(name, calculation):
            head, row_keys = _value_start(results, tracer, keys, labels)
        elif checks:
            head, row_keys = _check_start(tracer, checks, labels)
        elif owner in ("", "parameters") and bare in calculation.parameters and not labels:
            head, row_keys = [], [((PARAMETERS, bare), ())]
        else:
            names = [
                *(key[1] for key in calculation.rules),
                *(r.id for r in results.checks),
                *calculation.parameters,
            ]
            raise ValueError(f"no rule set has a value or a check {quoted(name)}{suggestion(bare, names)}")
    except ValueError as error:
        raise InputError.at(Location(calculation.model.name), str(error)) from None
    roots = [_Item(row, tracer, 0 if keys or not checks else 1) for row in row_keys]
    return [*head, *_tree(roots, most_depth)]


def _value_start(
    results: Results, tracer: Tracer, keys: Sequence[Key], labels: Sequence[str]
) -> tuple[list[str], list[RowKey]]:
    calculation, key = tracer.calculation, keys[0]
    axes = calculation.rules[key].signature.axes
    wanted = rows_named(labels, axes, calculation)
    rows = rows_of(tracer.run.field(key), calculation.ordered(axes), calculation.axes)
    found = [(at, fault) for at, _, fault in rows if wanted.items() <= at.items()]
    if not found:
        raise ValueError(f"{key[1]} has no row {quoted(', '.join(labels))}")
    worst = results.checks[0].at if results.checks else {}
    at, _ = max(found, key=lambda row: (not row[1], len(row[0].items() & worst.items())))
    head = [f"Also in another rule set: {', '.join('.'.join(each) for each in keys[1:])}"] if keys[1:] else []
    if found[1:]:
        head.append(f"One of {len(found):,} rows. Name another in the same way as {_label(key[1], at)}.")
    return head, [tracer.row_key(key, at)]


def _check_start(
    tracer: Tracer, rows: Sequence[CheckResult], labels: Sequence[str]
) -> tuple[list[str], list[RowKey]]:
    calculation = tracer.calculation
    axes = frozenset(axis for row in rows for axis in row.at)
    wanted = rows_named(labels, axes, calculation)
    rows = [row for row in rows if wanted.items() <= row.at.items()]
    if not rows:
        raise ValueError(f"this check has no row {quoted(', '.join(labels))}")
    row = rows[0]
    rule_set = calculation.rule_sets[row.rule_set]
    if row.id not in rule_set.checks:
        needed = rule_set.omissions[row.id].needed
        assert needed is not None
        status = f"{_label(row.id, row.at)}: {row.status.replace('_', ' ')}  ({row.title}; {row.clause})"
        head = [status, f"| not covered, and needed if {as_text(needed)}", f"| {row.reason}"]
        return head, _used(tracer, row.rule_set, [needed], row.at)
    check = rule_set.checks[row.id]
    sides = ["?" if side is None else with_unit(side, row.unit) for side in (row.demand, row.capacity)]
    ratio = "" if row.utilisation is None else f", utilisation {rounded_up(row.utilisation)}"
    head = [f"The worst of {len(rows):,} rows."] if rows[1:] else []
    head += [
        f"{_label(row.id, row.at)}: {row.status.replace('_', ' ')}{ratio}  ({row.title}; {row.clause})",
        f"| requires {as_text(check.demand)} ≤ {as_text(check.capacity)}: {' against '.join(sides)}",
        *(f"| requires {as_text(condition.formula)}" for condition in check.requires),
        *([f"| applies if {as_text(check.applies)}"] if check.applies else []),
        *([f"| {row.reason}"] if row.reason else []),
    ]
    formulas = [check.demand, check.capacity, check.applies, *(each.formula for each in check.requires)]
    return head, _used(tracer, row.rule_set, formulas, row.at)


def _tree(roots: list[_Item], most_depth: int | None) -> Iterator[str]:
    pending, done = roots[::-1], set()
    while pending:
        item = pending.pop()
        indent, (headline, *details), sources = _INDENT * item.depth, *_described(item)
        # What a replacement leaves alone is the same value as outside it.
        identity = (item.row, headline)
        if identity in done:
            yield f"{indent}{headline.partition('  (')[0]}  (see above)"
            continue
        done.add(identity)
        yield indent + headline
        yield from (f"{indent}| {line}" for line in details)
        if most_depth is None or item.depth < most_depth:
            pending += [replace(source, depth=item.depth + 1) for source in reversed(sources)]


def _described(item: _Item) -> tuple[list[str], list[_Item]]:
    (owner, name), tracer = item.row[0], item.tracer
    if owner == PARAMETERS:
        return _parameter(item)
    step = tracer.step(item.row)
    rule, rule_set = step.rule, tracer.calculation.rule_sets[owner]
    about = str(rule.title)
    if isinstance(rule.spec, Cited) and not step.departure:
        case = step.branch.spec if step.branch else None
        clause, basis = (case and case.clause) or rule.spec.clause, (case and case.basis) or rule.spec.basis
        is_own = basis == "derived" and clause.en == "-"
        about += "; derived" if is_own else f"; {rule_set.source_of(rule.spec).document}, {clause}, {basis}"
    lines = [f"{_label(name, step.at)} = {_result(step)}  ({about})"]
    if item.row[0] in item.replaced:
        return [*lines, "replaced for this evaluation, as stated above"], []
    if step.departure:
        place = locate(tracer.calculation.model.tree, ("departures", step.departure.number - 1))[0]
        formula = step.departure.formula
        lines += [f"= {as_text(formula)}", f"departure at {place}: {step.departure.spec.reason}"]
        row_keys = [row for row in _used(tracer, owner, [formula], step.at) if row != item.row]
        return lines, [replace(item, row=row) for row in row_keys]
    details, sources = _input(item, step) if isinstance(rule.definition, Given) else _worked(item, step)
    return lines + details, sources


def _worked(item: _Item, step: Step) -> tuple[list[str], list[_Item]]:
    rule, owner, tracer, definition = step.rule, step.rule_set, item.tracer, step.rule.definition
    inner, lines = tracer.inside(owner, rule, step.at), []
    outside: list[Node | None] = [rule.applies, *rule.replacing.values()]
    inside: list[Node | None] = []
    if isinstance(definition, Solve):
        criterion = f"{as_text(definition.left)} {definition.operator} {as_text(definition.right)}"
        lines.append(f"the {definition.spec.find} value for which {criterion}")
        outside += definition.between
        inside.append(definition.left)
        (outside if tracer.right_side(step) is tracer else inside).append(definition.right)
    elif isinstance(definition, OverRange):
        lines.append(f"= {definition}")
        inside += [definition.of, *definition.between]
    elif isinstance(definition, Cases):
        for branch in definition.branches:
            inside.append(branch.when)
            if branch is step.branch:
                numbers = inner.substituted(owner, branch.formula, step.at, branch.fitted_units)
                lines += dict.fromkeys(f"= {as_text(each)}" for each in (branch.formula, numbers))
                lines += [f"holds: {as_text(branch.when)}"] if branch.when else []
                if units := [
                    f"{name} [{unit_label(unit) or '-'}]" for name, unit in branch.fitted_units.items()
                ]:
                    lines.append(f"empirical, in {', '.join(units)}")
                inside.append(branch.formula)
                break
            if step.branch and not step.branch.when and branch.when:
                lines.append(f"does not hold: {as_text(branch.when)}")
    lines += [f"with {name} = {as_text(formula)}" for name, formula in rule.replacing.items()]
    lines += [f"applies if {as_text(rule.applies)}"] if rule.applies else []
    lines += _places(step, tracer, [*outside, *inside])
    replaced = item.replaced | {(owner, name) for name in rule.replacing}
    sources = [replace(item, row=row) for row in _used(tracer, owner, outside, step.at)]
    sources += [_Item(row, inner, replaced=replaced) for row in _used(inner, owner, inside, step.at)]
    return lines, [source for source in sources if source.row[0] != item.row[0]]


def _places(step: Step, tracer: Tracer, formulas: Sequence[Node | None]) -> Iterator[str]:
    tree = tracer.calculation.rule_sets[step.rule_set].tree
    parts = [part for formula in formulas if formula for part in walk(formula)]
    if over := dict.fromkeys(axis for part in parts for axis in getattr(part, "over", None) or ()):
        yield f"over {', '.join(over)}, only the governing row is followed"
    for table in dict.fromkeys(part.table for part in parts if isinstance(part, Column)):
        yield f"table {table} at {locate(tree, ('tables', table))[0]}"
    yield f"rule at {locate(tree, ('values', step.rule.name))[0]}"


def _input(item: _Item, step: Step) -> tuple[list[str], list[_Item]]:
    calculation, definition, spec = item.tracer.calculation, step.rule.definition, step.rule.spec
    assert isinstance(definition, Given) and isinstance(spec, InputSpec)
    for origin in definition.origins:
        if isinstance(origin, Parameter):
            if origin.name in calculation.parameters:
                lines, sources = _parameter(replace(item, row=((PARAMETERS, origin.name), ())))
                return lines[1:], sources
        elif bound := calculation.bound.get((step.rule_set, str(origin))):
            for cell in bound.cells:
                if cell.value is not None and cell.labels.items() <= step.at.items():
                    return _typed(item, cell.path)
        elif suppliers := item.tracer.sources(step):
            return [f"from {suppliers[0][0][0]}"], [replace(item, row=row) for row in suppliers]
    absent = f"not given: {' or '.join(spec.origins)}"
    if definition.default is None:
        return [absent], []
    row_keys = _used(item.tracer, step.rule_set, [definition.default], step.at)
    return [absent, f"assumed {as_text(definition.default)}: {spec.assumption}"], [
        replace(item, row=s) for s in row_keys
    ]


def _parameter(item: _Item) -> tuple[list[str], list[_Item]]:
    key, tracer = item.row[0], item.tracer
    from_model = tracer.calculation.model.description.parameters[key[1]]
    lines, sources = _typed(item, ("parameters", key[1]))
    value = str(from_model)
    if not isinstance(from_model, bool | str):
        value = with_unit(float(tracer.run.field(key).data.flat[0]), unit_of(from_model))
    return [f"{key[1]} = {value}  (parameter)", *lines], sources


def _typed(item: _Item, path: Path) -> tuple[list[str], list[_Item]]:
    model = item.tracer.calculation.model
    if path[0] == "combinations":
        return ["from the rule set's load combinations"], []
    (location, written), node = locate(model.tree, path), node_at(model.tree, path)
    if node is None:
        return [f"{'.'.join(step for step in path if isinstance(step, str))} is left at its default"], []
    names = names_in(formula_in(model.formulas[path])) if path in model.formulas else ()
    line = f"{location}: {written}" + (f": {node}" if isinstance(node, str) else "")
    return [line], [replace(item, row=(key, ())) for key in item.tracer.calculation.keys(PARAMETERS, names)]


def _used(tracer: Tracer, rule_set: str, formulas: Sequence[Node | None], at: Labels) -> list[RowKey]:
    row_keys = [row for formula in formulas if formula for row in tracer.used(rule_set, formula, at)]
    keys = tracer.calculation.keys(rule_set, names_in(*formulas))
    return list(dict.fromkeys([*row_keys, *((key, ()) for key in keys if key[0] == PARAMETERS)]))


def _result(step: Step) -> str:
    if step.fault:
        return f"no value: {explain_fault(step.fault) or 'it does not apply'}"
    if isinstance(step.value, float | int) and not isinstance(step.value, bool):
        return with_unit(step.value, step.rule.unit or ONE)
    text = str(step.value)
    return "(data)" if text.startswith("<") or len(text) > 80 else text


def _label(name: str, at: Labels) -> str:
    rows = ", ".join(listed(at).values())
    return f"{name}[{rows}]" if rows else name
