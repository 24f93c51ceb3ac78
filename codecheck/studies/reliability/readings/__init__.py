"""The other readings of a model in which a study is solved again."""
