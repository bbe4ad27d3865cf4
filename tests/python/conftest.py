import json
import os
import subprocess

import pytest


@pytest.fixture
def command_line():
    """Runs the program, and gives its JSON."""

    def run(words):
        arguments = [os.environ["DEWLINE_PROGRAM"], *words.split(), "--format", "json"]
        return json.loads(subprocess.run(arguments, check=True, capture_output=True).stdout)

    return run
