"""A call that would take minutes is watched for a while, and then interrupted."""

import os
import re
import signal
import subprocess
import sys

import pytest
from jupyter_client.manager import run_kernel

LONG_CALL = 'import auditorymodel as am; am.track("Cmaj", duration=1800, filterbank="carfac")'
PATIENCE_SECONDS = 120

pytestmark = pytest.mark.posix


def test_a_terminal_shows_a_growing_bar_until_ctrl_c():
    screen, terminal = os.openpty()
    script = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler);" + LONG_CALL
    with subprocess.Popen([sys.executable, "-c", script], stderr=terminal) as process:
        os.close(terminal)
        shown = ""
        while len(percents := re.findall(r"\rtrack \[[#.]+\] +(\d+) %", shown)) < 2:
            shown += os.read(screen, 1000).decode()
        process.send_signal(signal.SIGINT)
        while "KeyboardInterrupt" not in shown:
            shown += os.read(screen, 1000).decode()
    os.close(screen)
    assert int(percents[0]) < int(percents[1]) < 100
    assert re.search(r"%\r +\rTraceback", shown)


def test_a_pipe_gets_no_bar():
    script = "import signal; signal.alarm(3);" + LONG_CALL
    process = subprocess.run([sys.executable, "-c", script], capture_output=True)
    assert (process.returncode, process.stderr) == (-signal.SIGALRM, b"")


def test_a_notebook_shows_a_bar_until_it_is_interrupted():
    with run_kernel() as client:
        def receive(kind):
            while (message := client.get_iopub_msg(timeout=PATIENCE_SECONDS))["msg_type"] != kind:
                assert message["msg_type"] != "error", message["content"]
            return message["content"]

        client.execute(LONG_CALL)
        assert "<progress" in receive("display_data")["data"]["text/html"]
        assert "<progress" in receive("update_display_data")["data"]["text/html"]
        client.parent.interrupt_kernel()
        while receive("update_display_data")["data"]["text/html"]:
            pass
        assert receive("error")["ename"] == "KeyboardInterrupt"
