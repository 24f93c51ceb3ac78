"""Results to a document: chapters of blocks, in the reader's language."""
