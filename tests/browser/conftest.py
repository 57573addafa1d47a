import pytest
from support import chromium, jupyterlab


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return tmp_path_factory.mktemp("my course")


@pytest.fixture(scope="module")
def server(browser, course):
    with jupyterlab(course) as server:
        yield server
