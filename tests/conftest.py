"""Fixtures for what lies outside Python: a browser, Node packages and the LMS schemas."""

import os
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from mechbank.cli import main

ROOT = Path(__file__).parents[1]
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


def missing(reason):
    """CI installs every tool, so a skip there would hide a broken check."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def browser():
    """A headless Chromium, driven by Playwright."""
    from playwright.sync_api import sync_playwright

    program = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not program:
        missing("Needs Chromium: put it on PATH, or name it in $CHROMIUM.")
    with sync_playwright() as playwright:
        yield (chromium := playwright.chromium.launch(executable_path=program))
        chromium.close()


@pytest.fixture(scope="session")
def node_modules():
    """The folder of the packages in package.json. `node` is then on PATH."""
    if not shutil.which("node") or not (ROOT / "node_modules").is_dir():
        missing("Needs Node and the packages in package.json: run 'npm install'.")
    return ROOT / "node_modules"


@pytest.fixture(scope="session")
def schemas():
    """The standards bodies' XSD files, which are not ours to ship."""
    folder = ROOT.parent / "shared" / "schemas"
    if not folder.is_dir():
        pytest.skip("Needs the QTI and SCORM schemas in ../shared/schemas.")
    return folder


@pytest.fixture(scope="session")
def run():
    """Run a mechbank command in this process. A traceback or another exit status fails the test."""

    def invoke(*arguments, status=0, typed=None):
        result = CliRunner().invoke(main, list(map(str, arguments)), typed, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return invoke
