# SPDX-License-Identifier: GPL-2.0
"""What `make test` and `make demo` say to a machine that is not ready, tested from the host."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from uml import CHECKOUT

CHECKERS = False


class Prepare(unittest.TestCase):
    def run_with(self, command, **programs):
        """Run with these scripts in place of the programs. apt-get and cc leave a trace."""
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.trace = folder / "trace"
        spy = f'echo "${{0##*/}}" >>{self.trace}; echo chatter; '
        scripts = {"dpkg-query": "exit 1", "sudo": '"$@"', "cc": spy, **programs,
                   "apt-get": spy + programs.get("apt", "")}
        for name, script in scripts.items():
            (folder / name).write_text(f"#!/bin/sh\n{script}\n")
            (folder / name).chmod(0o755)
        return subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, env={
            "PATH": f"{folder}:{os.environ['PATH']}", "O": str(folder), "HOME": str(folder)})

    def test_a_machine_that_cannot_run_it_is_told_before_any_download_or_build(self):
        for command in (["make", "-j2", "test"], ["make", "demo"], ["make", "bench"],
                        ["tools/testing/run.py"], ["tools/testing/demo.py", "--run", "true"]):
            for programs, reason in [({"uname": "echo aarch64"}, "x86-64, and this is aarch64"),
                                     ({"bwrap": "echo Denied >&2; exit 1"},
                                      "namespaces.*\nDenied")]:
                with self.subTest(command=command, reason=reason):
                    done = self.run_with(command, **programs)
                    self.assertNotEqual(done.returncode, 0)
                    self.assertRegex(done.stderr, reason)
                    self.assertFalse(self.trace.exists())

    def test_apt_is_heard_only_if_it_fails(self):
        for status in (0, 1):
            done = self.run_with(["tools/packaging/need.sh", "hello"], apt=f"exit {status}")
            self.assertEqual((done.returncode, done.stdout), (status, ""))
            self.assertEqual(done.stderr.splitlines(),
                             ["Installing the missing packages: hello", *["chatter"] * 2 * status])

    def test_help_lists_every_target_that_is_meant_for_people(self):
        listed = {line.split()[0] for line in self.run_with(["make", "help"]).stdout.splitlines()}
        phony = {name for path in [CHECKOUT / "Makefile", *CHECKOUT.glob("tools/**/rules.mk")]
                 for line in path.read_text().splitlines() if line.startswith(".PHONY:")
                 for name in line.split()[1:]}
        self.assertEqual(listed, phony - {"uml", "test-programs"})
