"""Starts the command line."""

import gc


def start() -> None:
    """Run the command line, with the garbage collector tuned for a quick start and exit."""
    # Start-up makes many long-lived objects, and collecting among them is wasted time.
    gc.set_threshold(200_000, 30, 100)
    from .cli import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    start()
