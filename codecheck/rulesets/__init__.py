"""Rule files to checked rule sets: their format, editions and overlays."""
