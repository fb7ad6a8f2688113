# SPDX-License-Identifier: GPL-2.0
"""User-mode Linux guests: host.py builds and boots one, and init.py is its first process."""

from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[3]

# The one folder that a guest can write to and the host can read, as the guest sees it.
SHARED = Path("/run/bench")
