"""Rule sets on a model: values, load combinations, checks, verdicts and derivations."""
