"""Times one kernel, as Jupyter's own client drives it. Reads a job as JSON, and prints the seconds.

With no pause the clock runs from the start of the kernel's process to the figure's arrival. With one, it runs from
the sending of the cell, which follows the kernel's first answer by that many seconds.
"""
import json
import sys
import tempfile
import time

from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import KernelManager

TIMEOUT = 120


def seconds_to_figure(argv, cell, pause, folder):
    manager = KernelManager()
    manager._kernel_spec = KernelSpec(argv=argv)
    start = time.perf_counter()
    manager.start_kernel(cwd=folder)
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(timeout=TIMEOUT)
        if pause:
            time.sleep(pause)
            start = time.perf_counter()
        client.execute(cell)
        while True:
            message = client.get_iopub_msg(timeout=TIMEOUT)
            if message["msg_type"] == "display_data":
                return time.perf_counter() - start
            if message["msg_type"] == "error" or message["content"].get("name") == "stderr":
                sys.exit(f"The cell failed: {message['content']}")
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


with tempfile.TemporaryDirectory() as folder:
    print(seconds_to_figure(**json.load(sys.stdin), folder=folder))
