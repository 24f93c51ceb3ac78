"""CSV and Excel to typed rows. Knows no load type and no analysis program."""
