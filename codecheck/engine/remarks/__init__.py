"""What is said beside a verdict: notices, changes to the code, reviews and assumptions."""
