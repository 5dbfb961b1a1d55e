"""Puts the engine into the package: as sources in an sdist, and otherwise compiled."""

import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

SOURCES = ["Directory.*.props", "global.json", "LICENSE", "native/*", "src/**/*"]
BUILD_OUTPUTS = {"bin", "obj"}


def engine_folder(root: str) -> Path:
    """An sdist carries the sources in engine/. In a clone they lie around the package."""
    carried = Path(root) / "engine"
    return carried if carried.is_dir() else Path(root).parent


class VersionHook(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        properties = ElementTree.parse(engine_folder(self.root) / "Directory.Build.props")
        metadata["version"] = properties.findtext("PropertyGroup/Version")


class EngineHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        engine = engine_folder(self.root)
        included = build_data["force_include"]
        if self.target_name == "sdist":
            included.update({str(engine / path): f"engine/{path}" for path in sources(engine)})
        elif version == "editable":
            compile_engine(engine, Path(self.root) / "src" / "auditorymodel" / "native")
        else:
            self.scratch = tempfile.TemporaryDirectory()
            compile_engine(engine, Path(self.scratch.name))
            included[self.scratch.name] = "auditorymodel/native"
            included[str(engine / "LICENSE")] = "auditorymodel/LICENSE"

            # The wheel suits one platform and any Python 3.
            build_data["pure_python"] = False
            build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_")


def sources(engine: Path) -> list[Path]:
    files = (path for pattern in SOURCES for path in engine.glob(pattern) if path.is_file())
    relative = (path.relative_to(engine) for path in files)
    return sorted(path for path in relative if BUILD_OUTPUTS.isdisjoint(path.parts))


def compile_engine(engine: Path, output: Path) -> None:
    subprocess.run(["bash", engine / "native" / "build.sh", output], check=True)
