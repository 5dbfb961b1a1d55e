"""Puts the engine into the package: as sources in an sdist, and otherwise compiled.

Linux with gcc gets native engines, and any other system the portable one. AUDITORY_RID, such as
win-x64, asks for the portable engine of that platform instead.
"""

import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

SOURCES = ["Directory.*.props", "global.json", "LICENSE", "native/**/*", "src/**/*"]
BUILD_OUTPUTS = {"bin", "obj"}

# The oldest systems on which the runtime's own libraries load.
PORTABLE_TAGS = {
    "win-x64": "win_amd64",
    "win-arm64": "win_arm64",
    "osx-x64": "macosx_12_0_x86_64",
    "osx-arm64": "macosx_12_0_arm64",
    "linux-x64": "manylinux_2_27_x86_64",
    "linux-arm64": "manylinux_2_27_aarch64",
}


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
            tag = compile_engine(engine, Path(self.scratch.name))
            included[self.scratch.name] = "auditorymodel/native"
            included[str(engine / "LICENSE")] = "auditorymodel/LICENSE"

            # The wheel suits one platform and any Python 3.
            build_data["pure_python"] = False
            build_data["tag"] = f"py3-none-{tag}"


def sources(engine: Path) -> list[Path]:
    files = (path for pattern in SOURCES for path in engine.glob(pattern) if path.is_file())
    relative = (path.relative_to(engine) for path in files)
    return sorted(path for path in relative if BUILD_OUTPUTS.isdisjoint(path.parts))


def compile_engine(engine: Path, output: Path) -> str:
    """Gives the platform's tag."""
    shutil.rmtree(output, ignore_errors=True)
    rid = os.environ.get("AUDITORY_RID")
    if not rid and sys.platform == "linux" and shutil.which("gcc") and shutil.which("bash"):
        subprocess.run(["bash", engine / "native" / "build.sh", output], check=True)
        return native_tag(output)
    rid = rid or own_rid()
    if rid not in PORTABLE_TAGS:
        sys.exit(f"There is no engine for {rid}, only for {', '.join(PORTABLE_TAGS)}.")
    if not shutil.which("dotnet"):
        sys.exit("Building needs the .NET 10 SDK, and dotnet is not on the PATH.")
    subprocess.run([
        "dotnet", "publish", "src/AuditoryModel.Native", "-v", "quiet", "-c", "Release", "-r", rid,
        "-p:Engine=portable", "-p:RunAnalyzers=false", "--disable-build-servers",
        "--artifacts-path", "artifacts/engine", "-o", output / "portable",
    ], cwd=engine, check=True)
    return PORTABLE_TAGS[rid]


def native_tag(output: Path) -> str:
    """Native engines need only glibc, in the newest version that their symbols name."""
    code = b"".join(path.read_bytes() for path in output.glob("*.so"))
    minors = [int(minor) for minor in re.findall(rb"GLIBC_2\.([0-9]+)", code)]
    system = f"manylinux_2_{max(minors)}" if minors else "linux"
    return f"{system}_{platform.machine()}"


def own_rid() -> str:
    """Of this Python, which may be an x64 one that an Arm machine emulates."""
    system = {"win32": "win", "darwin": "osx"}.get(sys.platform, sys.platform)
    machine = sysconfig.get_platform().split("-")[-1] if system == "win" else platform.machine()
    processor = {"amd64": "x64", "x86_64": "x64", "aarch64": "arm64"}.get(machine, machine)
    return f"{system}-{processor}"
