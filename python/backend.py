"""Hatchling, which is asked for only where it is missing.

Debian's lacks a dependency that wheels do not need. Were it named in pyproject.toml,
`python3 -m build --no-isolation` would refuse to start there.
"""

import importlib
import importlib.util
from typing import Any


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    return [] if importlib.util.find_spec("hatchling") else ["hatchling"]


def build_wheel(*arguments: Any, **keywords: Any) -> Any:
    return importlib.import_module("hatchling.build").build_wheel(*arguments, **keywords)


def build_sdist(*arguments: Any, **keywords: Any) -> Any:
    raise RuntimeError("the engine's sources lie outside this folder; build with --wheel")
