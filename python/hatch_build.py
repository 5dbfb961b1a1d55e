"""Compiles the C interface into the wheel, which then suits one platform and any Python 3."""

import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class NativeHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        repository = Path(self.root).parent
        self.scratch = tempfile.TemporaryDirectory()
        script = repository / "native" / "build.sh"
        subprocess.run(["bash", str(script), self.scratch.name], check=True)
        build_data["force_include"][self.scratch.name] = "auditorymodel/native"
        build_data["force_include"][str(repository / "LICENSE")] = "auditorymodel/LICENSE"
        build_data["pure_python"] = False
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_")
