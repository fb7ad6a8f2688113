# SPDX-License-Identifier: GPL-2.0
"""Run the KUnit suites or one file of tests in the guest, and report to run.py."""

import importlib
import json
import re
import sys
import time
import unittest
from collections.abc import Callable, Iterator
from pathlib import Path

from harness import kernel

from . import SHARED

KMEMLEAK = kernel.DEBUGFS / "kmemleak"


def report(name: str, failure: str = "") -> None:
    # On the console too, to show which tests a kernel message came between.
    print(f"--- {name}: {'failed' if failure else 'passed'}")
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

    def __init__(self, tell: Callable[[str, str], None]) -> None:
        super().__init__()
        self.tell = tell

    def flush(self) -> str:
        problems = [*self.errors, *self.failures, *self.skipped, *self.expectedFailures]
        self.errors, self.failures, self.skipped, self.expectedFailures = [], [], [], []
        return "".join(f"{test}\n{text}\n" for test, text in problems)

    def startTest(self, test: unittest.TestCase) -> None:
        self.stopTestRun()

    def stopTest(self, test: unittest.TestCase) -> None:
        self.tell(test.id(), self.flush())

    def stopTestRun(self) -> None:
        if problems := self.flush():
            self.tell("set-up or tear-down", problems)


def run_tests(path: Path, words: list[str], tell: Callable[[str, str], None]) -> None:
    sys.path.insert(0, str(path.parent))
    found = unittest.defaultTestLoader.loadTestsFromModule(importlib.import_module(path.stem))
    chosen = [test for test in cases(found) if any(word in test.id() for word in words)]
    if not chosen:
        tell(path.stem, "No test matches.")
    result = Result(tell)
    unittest.TestSuite(chosen).run(result)
    result.stopTestRun()


def run_file(path: Path, words: list[str]) -> None:
    kernel.load("hooks", "textlcd-sim")
    if (SHARED / "textlcd.ko").exists():
        kernel.load("textlcd")
    run_tests(path, words, report)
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
