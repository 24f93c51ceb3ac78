"""Tables of section forces, from an analysis program or typed."""
