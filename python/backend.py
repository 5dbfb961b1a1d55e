"""Hatchling, which is asked for only where it is missing.

Debian's lacks a dependency that these builds do not need. Were it named in pyproject.toml,
`python3 -m build --no-isolation` would refuse to start there.
"""

import importlib
import importlib.util
from typing import Any


def _requirements(config_settings: object = None) -> list[str]:
    return [] if importlib.util.find_spec("hatchling") else ["hatchling"]


get_requires_for_build_wheel = _requirements
get_requires_for_build_sdist = _requirements
get_requires_for_build_editable = _requirements


def __getattr__(name: str) -> Any:
    if name not in ("build_wheel", "build_sdist", "build_editable"):
        raise AttributeError(name)
    return getattr(importlib.import_module("hatchling.build"), name)
