"""For tests that need a program which may not be installed."""

import os
import shutil
import sys
import unittest

SKIPPED = 77  # CTest's SKIP_RETURN_CODE.


def needs(*programs):
    missing = [program for program in programs if not shutil.which(program)]
    return unittest.skipIf(missing, f"not installed: {' '.join(missing)}")


def main():
    """As unittest.main, which would report success after a skip."""
    result = unittest.main(exit=False).result
    for test, reason in result.skipped:
        print(f"skipped {test}: {reason}", file=sys.stderr)
    if not result.wasSuccessful() or result.testsRun == 0:
        sys.exit(1)
    if result.skipped:
        sys.exit(1 if os.environ.get("INTRADOS_NO_SKIPS") else SKIPPED)
