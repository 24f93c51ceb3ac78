"""The package as users get it, run away from the checkout, on this environment's dependencies."""

import os
import shutil
import subprocess
import sys

import pytest
from support import INCHEON, ROOT

PIP = [sys.executable, "-m", "pip", "-q", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def from_wheel(folder):
    subprocess.run([*PIP, "wheel", *OFFLINE, "-w", folder / "wheels", ROOT], check=True)
    return next((folder / "wheels").iterdir())


def from_git(folder):
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("this is not a git checkout")
    return f"git+{ROOT.resolve().as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_installed_package_checks_reports_signs_and_verifies(tmp_path, source):
    site = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, source(tmp_path)], check=True)
    environment = os.environ | {"PYTHONPATH": str(site), "CODECHECK_KEY_PASSWORD": "trial"}

    def python(*arguments):
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    assert (
        str(site)
        in python("-c", "from codecheck.core.library import shipped; print(shipped('rules'))").stdout
    )
    shutil.copytree(INCHEON.parent, tmp_path / "incheon")
    assert "Verdict: fail" in python("-m", "codecheck", "check", "incheon/project.yaml").stdout
    (tmp_path / "empty.yaml").write_text("format: 1\nproject: {title: Installed, roles: [prepared]}\n")
    for command in (
        "report empty.yaml -o out.pdf",
        "trial-key -o key.p12",
        "sign out.pdf --role prepared --key key.p12",
        "verify out.pdf --trust key.pem",
    ):
        done = python("-m", "codecheck", *command.split())
        assert done.returncode == 0, done.stdout + done.stderr
