import pytest
from playwright.sync_api import expect

import mechbank
from tests.grader.page.samples import MOCK_LMS, Student, write_samples

LAPTOP = {"width": 1280, "height": 800}
PATIENCE = 20_000  # in ms, for a busy machine

expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def samples(tmp_path_factory):
    return write_samples(tmp_path_factory.mktemp("samples"))


@pytest.fixture(scope="session")
def sample_page(samples):
    mechbank.export("html", samples / "exam.yaml", out=samples / "page.html", n=5)
    return samples / "page.html"


@pytest.fixture
def visit(browser, sample_page):
    """Open a page from disk in a fresh profile. An error or a network request fails the test."""
    contexts, faults = [], []

    def note_request(request):
        if not request.url.startswith(("file:", "data:", "blob:", MOCK_LMS)):
            faults.append(request.url)

    def start(route="", *, page=sample_page, before=None, viewport=LAPTOP, **options):
        contexts.append(context := browser.new_context(viewport=viewport, **options))
        context.set_default_timeout(PATIENCE)
        context.on("request", note_request)
        context.on("weberror", lambda fault: faults.append(fault.error))
        context.on("console", lambda line: line.type == "error" and faults.append(line.text))
        tab = context.new_page()
        if before:
            before(tab)
        student = Student(tab, page.as_uri())
        return student if route is None else student.open(route)

    yield start
    for context in contexts:
        context.close()
    assert faults == []
