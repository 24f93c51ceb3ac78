"""`rules list`, `rules show` and `rules test`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Literal

import typer

from ..core.errors import InputError, Location
from ..core.files import Files
from ..core.writing import require_replaceable, write_file
from ..engine.ruletests import run_tests
from ..formula.reading.source import as_source
from ..rulesets.compiling import load_rule_set
from ..rulesets.overlays import is_path
from ..rulesets.rulefiles import usable_rule_sets
from ..rulesets.ruleset import Branch, Cases, Given, OverRange, Rule, RuleSet, Solve
from ..rulesets.schema import Cited
from .terminal import print_table, say, working

app = typer.Typer(name="rules", no_args_is_help=True, help="Browse and test rule sets.")


def _load(reference: str) -> tuple[RuleSet, Files]:
    path = Path(reference)
    files = Files(path.parent if is_path(reference) else Path())
    return load_rule_set(path.name if is_path(reference) else reference, files), files


@app.command("list")
def list_rule_sets() -> None:
    """List the built-in rule sets."""
    specs = [_load(identifier)[0].spec for identifier in usable_rule_sets()]
    print_table(
        ("id", "edition", "title"), ((s.id, s.source.edition if s.source else "", s.title.en) for s in specs)
    )


@app.command()
def show(
    rule_set: Annotated[str, typer.Argument(help="A built-in id, or a rule file.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write a review sheet, as .html or .pdf.")
    ] = None,
    language: Annotated[Literal["en", "ko"], typer.Option(help="Of the review sheet.")] = "en",
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace OUTPUT even if it is signed.")
    ] = False,
) -> None:
    """Print a rule set's inputs, formulas and checks, with their clauses, and what it leaves out."""
    loaded, files = _load(rule_set)
    if output is None:
        _print_rules(loaded)
        return
    if output.suffix.lower() not in (".html", ".pdf"):
        raise InputError.at(Location(str(output)), "a review sheet's name must end in .html or .pdf")
    require_replaceable(output, files.input_paths(), overwrite)
    with working("Writing the review sheet"):
        from ..report.compose.review_sheet import review_sheet
        from ..report.render.pdf import render_pdf

        html = review_sheet(loaded, files, language)
        write_file(output, html.encode() if output.suffix.lower() == ".html" else render_pdf(html).data)
    say(f"Wrote {output}. The digest of these rules is {loaded.digest}.")


def _print_rules(loaded: RuleSet) -> None:
    def citation(cited: Cited) -> str:
        if not cited.names_a_document:
            return "[derived]"
        source = loaded.source_of(cited)
        return f"[{source.document} ({source.edition}), {cited.clause}; {cited.basis}]"

    say(f"{loaded.id}: {loaded.spec.title} (digest {loaded.digest})")
    for listed in loaded.declared.lists:
        order, parent = ", in order" * listed.ordered, f" of a {listed.parent}" * bool(listed.parent)
        say(f"list {listed.name}: one row for each {listed.axis}{parent}{order}")
    for path, declared in loaded.declared.by_path().items():
        say(f"key {path}: {', '.join(declared.options) or declared.unit or 'a plain number'}")
    for rule in loaded.rules.values():
        say(
            f"{rule.name}: {rule.title}" + (f" {citation(rule.spec)}" if isinstance(rule.spec, Cited) else "")
        )
        for line in _definition(rule):
            say(f"    {line}")
    for name, table in loaded.spec.tables.items():
        say(f"table {name}: {table.title} {citation(table)}")
        print_table(["   ", *table.columns], (["", *row] for row in table.rows))
    for check in loaded.checks.values():
        say(f"check {check.id}: {check.spec.title} {citation(check.spec)}")
        say(f"    {as_source(check.demand)} <= {as_source(check.capacity)}")
    for name, comparison in loaded.comparisons.items():
        say(f"comparison {name}: {comparison.spec.title} {citation(comparison.spec)}")
        kind = "formula" if comparison.spec.formula else "limit"
        side = f"unsafe {comparison.spec.unsafe} its {kind}"
        say(f"    {comparison.spec.given} is {side}, {as_source(comparison.reference)}")
    for name, guess in loaded.guesses.items():
        say(f"guess {name}: without {guess.spec.key}, the checks must also pass if {guess.spec.reading}")
    for name, omission in loaded.omissions.items():
        say(f"not covered {name}: {omission.spec.title} [{omission.spec.clause}]")
        if omission.needed:
            say(f"    needed if {as_source(omission.needed)}")


def _case(branch: Branch, is_one_of_several: bool) -> list[str]:
    lines = [f"= {as_source(branch.formula)}"]
    if units := ", ".join(f'{name}: "{unit.text}"' for name, unit in branch.fitted_units.items()):
        lines.append(f"empirical: {{{units}}}")
    if not is_one_of_several and branch.when is None:
        return lines
    return [
        f"when: {as_source(branch.when)}" if branch.when else "otherwise:",
        *(f"  {line}" for line in lines),
    ]


def _definition(rule: Rule) -> list[str]:
    match rule.definition:
        case Given(_, default):
            lines = ["from " + " or ".join(getattr(rule.spec, "origins", ()))]
            lines += [f"assumed otherwise: {as_source(default)}"] if default else []
        case Cases(branches):
            lines = [line for branch in branches for line in _case(branch, len(branches) > 1)]
        case Solve(left, operator, right, _, spec):
            lines = [f"the {spec.find} value for which {as_source(left)} {operator} {as_source(right)}"]
        case OverRange():
            lines = [f"the {rule.definition}"]
    lines += [f"with {name} = {as_source(formula)}" for name, formula in rule.replacing.items()]
    return lines + ([f"applies if {as_source(rule.applies)}"] if rule.applies else [])


@app.command()
def test(
    rule_sets: Annotated[list[str] | None, typer.Argument(help="Ids or files; all built-in if none.")] = None,
) -> None:
    """Run the test cases that rule sets carry."""
    sound = True
    for reference in rule_sets or usable_rule_sets():
        results = list(run_tests(*_load(reference)))
        for result in results:
            for wrong in (comparison for comparison in result.comparisons if not comparison.agrees):
                difference = f"{wrong.subject} is {wrong.computed}, expected {wrong.expected}"
                say(f"FAIL {reference}: {result.name}: {difference}")
        passed = sum(result.passed for result in results)
        say(
            f"{reference}: {passed} of {len(results)} tests pass" if results else f"{reference}: has no tests"
        )
        sound = sound and 0 < passed == len(results)
    raise typer.Exit(0 if sound else 1)
