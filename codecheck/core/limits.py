"""Sizes past which an input is refused. Each lies well above real use; docs/limits.md lists them."""

# Files
FILE_BYTES = 50_000_000
YAML_BYTES = 5_000_000
YAML_DEPTH = 40
YAML_NODES = 100_000
PROBLEMS_LISTED = 100
"""Faults of one file that a run reports."""

# Tables
WORKBOOK_BYTES = 200_000_000
WORKBOOK_SHEETS = 200
WORKBOOK_STEPS = 2_000_000
"""Work spent on confirming the values that a workbook has saved for its formulas."""
TABLE_LINES = 1_100_000
TABLE_COLUMNS = 1_000
TABLE_CELLS = 10_000_000
TABLE_ROWS = 50_000
HEADING_ROWS = 100
"""Rows from the top that may be the heading."""
HEADING_CELLS = 3 * TABLE_COLUMNS
"""Filled cells in those rows."""

# Rule sets and their calculation
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 50
POWER = 100
EXTENDS_DEPTH = 10
NESTED_SEARCHES = 3
AXES = 32
CELLS = 20_000_000
OPEN_QUESTIONS = 7
"""Of those that reach one check. Each doubles the work, so with more the check waits for answers."""
COMBINATIONS = 10_000
"""Load combinations of one member."""
COMBINATION_TERMS = 1_000_000
"""In a whole model."""

# Structures
SECTION_BARS = 2_000
CAISSON_PARTS = 40
"""Drawn parts of one section. The test for overlaps compares every pair of their edges."""
PART_CORNERS = 16
"""Of one polygon; a more intricate shape is split into parts."""
OUTLINE_CROSSINGS = 200
"""Levels at which the edges of one section's outlines cross. Each adds a sweep of all the edges."""
SOIL_LAYERS = 20
"""Under one section. Each adds a family of slip circles."""
SLIP_SEARCHES = 2_000
"""Distinct load cases in one evaluation; each search takes some 30 ms."""

# Ground motions
RECORD_POINTS = 200_000
GENERATED_POINTS = 2_000_000
"""Points of artificial records in one call."""
SPECTRAL_WORK = 200_000_000
"""Points of record times periods, in one call."""
TIME_STEPS = 400_000
TIME_HISTORY_WORK = 1_000_000_000
"""Steps times cases, in one call: about a minute."""

# Studies
SWEEP_VARIANTS = 1_000_000
RESULT_ROWS = 5_000_000
RANDOM_VARIABLES = 50
SAMPLES = 100_000_000
STUDY_ROWS = 2_000
GRADIENT_CELLS = 5_000_000
SAMPLED_CELLS = 2_000_000_000
SURFACE_VARIABLES = 12
RESPONSES = 20_000

# Reports, which may come from a stranger
PDF_BYTES = 500_000_000
"""The size of a report's file."""
ATTACHMENTS = 1_000
"""Files attached to one report."""
ATTACHMENT_BYTES = 70_000_000
"""One attachment, once decompressed."""
ATTACHED_BYTES = 500_000_000
"""All of a report's attachments together, once decompressed."""
SIGNATURES = 10
"""Signatures in one report."""
FOLDER_DEPTH = 20
"""Folders, upward or downward, in the name of an extracted file."""
VERIFY_SECONDS = 1_800
"""The time that `verify` may take, unless `--time-limit` gives another."""
VERIFY_MEMORY_BYTES = 8_000_000_000
"""The memory that `verify` may take, where the system can limit it."""
