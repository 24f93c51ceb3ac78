"""Parse each entry of a rule file, and prove its dimensions, before any model is read."""
