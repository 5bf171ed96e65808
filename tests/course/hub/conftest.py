import sys

import pytest

collect_ignore_glob = [] if sys.platform == "linux" else ["*.py"]


@pytest.fixture
def register(tmp_path):
    from tests.course.hub.classroom import a_class  # which loads only on Linux

    return a_class(tmp_path)


@pytest.fixture
def homes(register):
    return [register.home(member.account) for member in register.members]
