"""Keys, signing, and the signatures that a PDF has."""
