# SPDX-License-Identifier: GPL-2.0
"""In the guest: run the KUnit suites or one file of tests, and report to run.py."""

import importlib
import json
import re
import sys
import time
import unittest
from collections.abc import Iterator
from pathlib import Path

from harness import kernel

from . import SHARED

KMEMLEAK = kernel.DEBUGFS / "kmemleak"


def report(name: str, failure: str = "") -> None:
    with open(SHARED / "results", "a") as results:
        print(json.dumps([name, failure]), file=results)


def run_kunit(module: str) -> None:
    kernel.load(module)
    suites = sorted(kernel.DEBUGFS.glob("kunit/*/results"))
    if not suites:
        report(module, "It has no KUnit suites.")
    for suite in suites:
        log = ""
        for line in suite.read_text().splitlines(keepends=True):
            # Cases are indented once; their parameters, where they have any, twice.
            case = re.match(r"    (not )?ok \d+ (?:- )?(.*)", line)
            log += line if case or not line.lstrip().startswith("ok ") else ""
            if case:
                report(f"{suite.parent.name}.{case[2]}", log if case[1] or "SKIP" in line else "")
                log = ""
        if not re.search(r"^ok ", suite.read_text(), re.M):
            report(suite.parent.name, "The suite failed.\n" + log)
    kernel.unload(module)


def cases(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for test in suite:
        yield from cases(test) if isinstance(test, unittest.TestSuite) else [test]


class Result(unittest.TestResult):
    """Reports each test as it ends, so that a crash loses nothing. A skip is a failure."""

    def flush(self) -> str:
        problems = [*self.errors, *self.failures, *self.skipped]
        self.errors, self.failures, self.skipped = [], [], []
        return "".join(f"{test}\n{text}\n" for test, text in problems)

    def startTest(self, test: unittest.TestCase) -> None:
        self.stopTestRun()
        print(f"--- {test.id()}")

    def stopTest(self, test: unittest.TestCase) -> None:
        report(test.id(), self.flush())

    def stopTestRun(self) -> None:
        if problems := self.flush():
            report("set-up or tear-down", problems)


def run_file(path: Path, words: list[str]) -> None:
    kernel.load("hooks", "textlcd-sim")
    if (SHARED / "textlcd.ko").exists():
        kernel.load("textlcd")
    sys.path.insert(0, str(path.parent))
    found = cases(unittest.defaultTestLoader.loadTestsFromModule(importlib.import_module(path.stem)))
    chosen = [test for test in found if any(word in test.id() for word in words)]
    if not chosen:
        report(path.stem, "No test matches.")
    result = Result()
    unittest.TestSuite(chosen).run(result)
    result.stopTestRun()
    kernel.unload("textlcd", "textlcd-sim")


def check_for_leaks() -> None:
    # An object is reported once it is five seconds old and two scans have found it unchanged.
    time.sleep(6)
    for _ in range(2):
        KMEMLEAK.write_text("scan")
    if leaks := KMEMLEAK.read_text():
        report("kmemleak", leaks)


def main(path: str | None, words: list[str]) -> None:
    if path:
        run_file(Path(path), words)
    else:
        for module in ("textlcd-sim", "textlcd"):
            if (SHARED / f"{module}.ko").exists():
                run_kunit(module)
    if KMEMLEAK.exists():
        check_for_leaks()
