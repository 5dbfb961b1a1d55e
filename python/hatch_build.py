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
        if version == "editable":
            folder = Path(self.root, "src", "auditorymodel", "native")
        else:
            self.scratch = tempfile.TemporaryDirectory()
            folder = Path(self.scratch.name)
            build_data["force_include"][str(folder)] = "auditorymodel/native"
            build_data["force_include"][str(repository / "LICENSE")] = "auditorymodel/LICENSE"
        subprocess.run(["bash", repository / "native" / "build.sh", folder], check=True)
        build_data["pure_python"] = False
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_")
