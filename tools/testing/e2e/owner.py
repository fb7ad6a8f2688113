# SPDX-License-Identifier: GPL-2.0
"""An owner who answers lcdctl setup, and knows only what the glass shows."""

import os
import re
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from harness import Display, kernel
from harness.panel import Panel
from machine import ROOT, MachineCase

RULES = ROOT / "etc/udev/rules.d/61-textlcd-setup.rules"


class OwnerCase(MachineCase):
    panel: Panel

    def unknown(self, **wiring: Any) -> Display:
        """A board that the kernel knows nothing of."""
        wiring = {"bus": "i2c", **wiring}
        lcd = self.display(**wiring, has_node=False, bind=False)
        self.addCleanup(self.tidy, lcd)
        self.panel = lcd.panel
        return lcd

    def tidy(self, lcd: Display) -> None:
        # Wrong pin maps break rules.
        if lcd.overlay:
            lcd.panel.forgive()
            lcd.close()

    def label_the_header(self, lcd: Display) -> None:
        self.add_node(f'__symbols__ {{ i2c1 = "/{lcd.adapter.parent.name}/i2c"; }};')

    def look(self, question: str, output: str) -> bool | str:
        rows = self.panel.text() if hasattr(self, "panel") else []
        if "backlight on" in question:
            return self.panel["backlight"] > 0
        if "Can you read" in question:
            return question.split('"')[1] in rows[0]
        if " + " in question:
            return {row[end] for row in (rows[0], rows[-1]) for end in (0, -1)} == {"+"}
        if "Which ROM" in question:
            return str(re.findall(f"shows  {re.escape(rows[0][:3])}.*ROM is (.*)[.]", output)[0])
        if "Count the cells" in question:
            return f"{len(rows[0])}x{len(rows)}"
        return "y/n" in question or ""

    def converse(self, *flags: str, status: int = 0, leave_after: int | None = None,
                 **answers: object) -> str:
        """An answer's name is a word of its question. Without one, look; or agree."""
        output = ""
        self.questions: list[str] = []
        with self.start("setup", *flags) as setup:
            assert setup.stdin and setup.stdout
            while piece := setup.stdout.read(1 << 16):
                output += piece.decode()
                # A line on standard error comes in pieces too.
                if not output.endswith(": ") or output.endswith("lcdctl: "):
                    continue
                if len(self.questions) == leave_after:
                    setup.stdin.close()
                    continue
                question = output.splitlines()[-1]
                self.questions.append(question)
                self.assertLess(len(self.questions), 40, output)
                answer = next((answers[word] for word in answers if word in question), None)
                answer = self.look(question, output) if answer is None else answer
                line = f"{'ny'[answer] if isinstance(answer, bool) else answer}\n"
                setup.stdin.write(line.encode())
                output += line
        self.assertEqual(setup.returncode, status, output)
        return output

    def saved(self, path: Path = RULES) -> dict[str, str]:
        return dict(re.findall(r"^# --([a-z-]+)=(.+)$", path.read_text(), re.M))

    def assertShowsText(self, columns: int) -> None:
        text = "21°C ä\\ on the glass"[:columns]
        kernel.put(Path("/dev/lcd0"), f"\f{text}")
        shown = self.panel.text()[0].rstrip()
        self.assertEqual(re.sub("[⓪①-⑦]", ".", shown), "".join(
            "." if cell in "⓪①②③④⑤⑥⑦" else letter for cell, letter in zip(shown, text)))
        self.assertEqual(len(shown), len(text.rstrip()))

    def serve(self, name: str, action: Callable[[list[str]], object]) -> None:
        """Stand in for one of Raspberry Pi's programs."""
        asked, done = ROOT / "etc/asked", ROOT / "etc/done"
        os.mkfifo(asked)
        os.mkfifo(done)
        self.program(name, 'echo "$*" >/etc/asked; read -r status </etc/done')

        def loop() -> None:
            while args := asked.read_text().split():
                action(args)
                done.write_text("\n")

        thread = threading.Thread(target=loop)
        thread.start()
        self.addCleanup(thread.join)
        self.addCleanup(asked.write_text, "")
