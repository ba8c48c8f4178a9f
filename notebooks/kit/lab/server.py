"""`jupyter lab` as a learner gets it. Run as: server.py KIT [arguments for JupyterLab]"""

import os
import signal
import sys

from jupyter_core import paths

# The machine-wide settings might open the server to the network or drop its token, and no variable switches them off.
paths.SYSTEM_CONFIG_PATH.clear()
paths.SYSTEM_JUPYTER_PATH.clear()

# Ctrl-C and a closed terminal are left to launch.ts, which stops the server in good order.
if os.name == "posix":
    for number in signal.SIGINT, signal.SIGHUP:
        signal.signal(number, lambda *_: None)

from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager
from jupyterlab.labapp import main

KIT = os.path.realpath(sys.argv.pop(1))


class WithoutKit(AsyncLargeFileManager):
    """Lists every folder but the kit. Jupyter's `hide_globs` goes by name, and would hide a learner's "kit" too."""

    async def get(self, *args, **options):
        model = await super().get(*args, **options)
        if model["type"] == "directory" and model["content"]:
            model["content"] = [entry for entry in model["content"] if not self.is_kit(entry["path"])]
        return model

    def is_kit(self, path):
        return os.path.realpath(os.path.join(self.root_dir, path)) == KIT


sys.argv.insert(1, "--ServerApp.contents_manager_class=__main__.WithoutKit")
main()
