"""The examples in the README and the manuals run, and print what they say."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

import auditorymodel as am

ROOT = Path(__file__).parents[2]


def example(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.search(f"```{language}\n([^`]*)```\n\n```text\n([^`]*)```", text).groups()


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_every_python_example(page, take, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copy(take, "take.wav")
    shutil.copytree(ROOT / "stimuli", "stimuli")
    text = (ROOT / page).read_text(encoding="utf-8")
    examples = re.findall(r"```python\n(.*?)```\n(?:\n```text\n(.*?)```)?", text, re.DOTALL)
    assert len(examples) == text.count("```python") > 0
    names = {}
    for code, output in examples:
        exec(code, names)
        printed = capsys.readouterr().out
        assert printed == output or not output


@pytest.mark.posix
def test_the_c_manual(tmp_path):
    code, output = example("c.md", "c")
    native = Path(am.__file__).parent / "native"
    if am.engine() == "portable":
        (tmp_path / "portable").symlink_to(native / "portable")
        library = [ROOT / "native" / "loader.c"]
    else:
        library = [f"-L{native}", f"-Wl,-rpath,{native}", "-lauditory"]
    flags = ["-Wall", "-Wextra", "-Werror", f"-I{ROOT / 'native'}"]
    line = ["gcc", *flags, "-xc", "-", *library, "-o", tmp_path / "example"]
    subprocess.run(line, input=code, text=True, check=True)
    assert subprocess.check_output([tmp_path / "example"], text=True) == output
