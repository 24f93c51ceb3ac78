"""Change each constant of each rule file in turn, and list those that no rule test notices.

    python tests/mutate_constants.py [RULE_FILE_ID ...]

A change that breaks a formula's dimensions counts as noticed. Figures and notices decide no result, and zeros
cannot be scaled, so they are left alone.
"""

import json
import re
import sys
from dataclasses import replace

from codecheck import InputError
from codecheck.core.files import Files
from codecheck.core.library import built_in_rule_files
from codecheck.core.yamlfile import read_yaml
from codecheck.engine.ruletests import run_tests
from codecheck.rulesets.compiling import load_rule_set
from codecheck.rulesets.rulefiles import usable_rule_sets

FACTOR = 1.05
FORMULA_KEYS = {
    "formula",
    "when",
    "applies",
    "that",
    "demand",
    "capacity",
    "so_that",
    "of",
    "default",
    "with",
    "rows",
}
NUMBER = re.compile(r"""\"[^"]*"|(?<=\d)\[[^\]]*\]|(?<![\w.^])(\d+\.?\d*(?:[eE][+-]?\d+)?)(?![\w.])""")


def texts(node, path=(), inside=False):
    """Each piece of text that holds a formula or a table's number, with its holder."""
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        here = inside or key in FORMULA_KEYS
        if isinstance(node[key], dict | list):
            yield from texts(node[key], (*path, key), here)
        elif here and isinstance(node[key], str):
            yield node, key, (*path, key)


def mutants(tree):
    for section in ("inputs", "tables", "values", "checks"):
        for holder, key, path in texts(tree.get(section) or {}):
            original = holder[key]
            if "rows" in path and not re.fullmatch(r"[-+\d.eE]+", original):
                continue
            for match in NUMBER.finditer(original):
                if match[1] and float(match[1]):
                    holder[key] = (
                        f"{original[: match.start()]}{float(match[1]) * FACTOR:.8g}{original[match.end() :]}"
                    )
                    yield path[0], original.location, match[1], original
            holder[key] = original


def noticed(file, tree, users, name):
    files = Files(None, stored_rules={file: json.dumps(tree, ensure_ascii=False).encode()})
    try:
        for user in users:
            rule_set = load_rule_set(user, files)
            likeliest_first = sorted(rule_set.spec.tests, key=lambda test: name not in " ".join(test.expect))
            reordered = replace(rule_set, spec=rule_set.spec.model_copy(update={"tests": likeliest_first}))
            if not all(result.passed for result in run_tests(reordered, files)):
                return True
    except InputError:
        return True
    return False


def main(wanted):
    lineages = {name: load_rule_set(name, Files(None)).lineage for name in usable_rule_sets()}
    total = missed = 0
    for file, built_in in built_in_rule_files().items():
        if wanted and file not in wanted:
            continue
        tree = read_yaml(built_in.read_bytes(), file)
        users = sorted(
            (name for name in lineages if file in lineages[name]), key=lambda name: len(lineages[name])
        )
        if noticed(file, tree, users, ""):
            sys.exit(f"{file}: its tests fail before any change")
        for name, location, constant, text in mutants(tree):
            total += 1
            if not noticed(file, tree, users, name):
                missed += 1
                print(f"{location}: {name}: {constant} in {' '.join(text.split())[:100]}", flush=True)
    print(f"{total - missed} of {total} changed constants were noticed")


if __name__ == "__main__":
    main(sys.argv[1:])
