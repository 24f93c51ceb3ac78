"""A bilinear spring that softens as it is cycled (the modified Clough model), for many cases at once."""

from __future__ import annotations

import numpy as np

from ...formula.faults import Array


class PeakOriented:
    """Displacements are in yield displacements and forces in yield forces, so the elastic stiffness is 1.

    It unloads at the stiffness peak ** -degradation, but never more softly than the secant to the peak,
    which would create energy. Past zero force it aims at the furthest point yet reached on that side.
    Index 0 of the state is the positive side; index 1 is the negative side, mirrored.
    """

    def __init__(self, hardening: Array, degradation: Array) -> None:
        self.hardening, self.degradation = hardening, degradation
        count = len(hardening)
        self.displacement, self.force, self.work = np.zeros(count), np.zeros(count), np.zeros(count)
        self.peak, self.peak_force = np.ones((2, count)), np.ones((2, count))
        self.unloading = np.ones((2, count))
        self.origin = np.zeros((2, count))
        """Where the force last passed zero on its way to each side."""

    def move_to(self, displacement: Array) -> Array:
        """Move each spring straight to a new displacement, and give its force there."""
        change = displacement - self.displacement
        forward = change >= 0
        sign = np.where(forward, 1.0, -1.0)

        def ahead(state: Array) -> Array:
            return np.asarray(np.where(forward, state[0], state[1]))

        start, end, force = sign * self.displacement, sign * displacement, sign * self.force
        behind = np.where(forward, self.unloading[1], self.unloading[0])
        peak = ahead(self.peak)
        origin = np.where(force <= 0, start - force / behind, ahead(self.origin))
        beyond = end - origin
        aiming = beyond * ahead(self.peak_force) / (peak - origin)
        retracing = np.maximum(force, 0) + ahead(self.unloading) * (end - np.maximum(start, origin))
        reached: Array = np.where(beyond < 0, behind * beyond, np.minimum(aiming, retracing))
        self.origin[0] = np.where(forward, origin, self.origin[0])
        self.origin[1] = np.where(forward, self.origin[1], origin)
        yielding = np.flatnonzero(end > peak)
        if len(yielding):
            reached[yielding] = self._extend(np.where(forward[yielding], 0, 1), yielding, end[yielding])
        reached *= sign
        self.work += (reached + self.force) * change / 2
        self.displacement, self.force = displacement, reached
        return reached

    def _extend(self, side: Array, cases: Array, peak: Array) -> Array:
        force: Array = 1 + self.hardening[cases] * (peak - 1)
        self.peak[side, cases], self.peak_force[side, cases] = peak, force
        self.unloading[side, cases] = np.maximum(peak ** -self.degradation[cases], force / peak)
        return force

    def dissipated(self) -> Array:
        """Give the work done, less what unloading would give back. It is exactly zero before any yield."""
        stored = self.force**2 / (2 * np.where(self.force >= 0, self.unloading[0], self.unloading[1]))
        return np.where(self.peak.max(axis=0) > 1, np.maximum(self.work - stored, 0), 0.0)
