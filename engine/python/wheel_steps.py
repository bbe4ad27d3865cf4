"""Makes setuptools build the compiled module with the project's CMake, from the engine alone."""

import os
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from setuptools import Extension
from setuptools.command.build_ext import build_ext

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel

PROJECT = Path(__file__).resolve().parents[2]


class Wheel(bdist_wheel):
    """Declares the module, which pyproject.toml cannot before setuptools 74."""

    def finalize_options(self) -> None:
        self.distribution.ext_modules = [Extension("dewline._engine", [])]
        super().finalize_options()


class Engine(build_ext):
    """Builds it in a folder that is removed afterwards."""

    def build_extension(self, ext: Extension) -> None:
        options = [
            "-DCMAKE_BUILD_TYPE=Release",
            "-DBUILD_TESTING=OFF",
            "-DDEWLINE_ENGINE_ONLY=ON",
            "-DDEWLINE_NEEDS_PYTHON=ON",
            f"-DPython3_EXECUTABLE={sys.executable}",
        ]
        if (pybind11 := find_spec("pybind11")) and pybind11.origin:  # pip's copy carries its own CMake files
            options.append(f"-DCMAKE_PREFIX_PATH={Path(pybind11.origin).parent}")
        target = Path(self.get_ext_fullpath(ext.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run(["cmake", "-S", str(PROJECT), "-B", folder, *options], check=True)
            build = ["--build", folder, "--config", "Release", "--target", "dewline_python", "--parallel", jobs]
            subprocess.run(["cmake", *build], check=True)
            shutil.copy(Path(folder, "python", "dewline", target.name), target)
