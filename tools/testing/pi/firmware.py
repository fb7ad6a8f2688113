# SPDX-License-Identifier: GPL-2.0
"""firmware.py CONFIG.TXT OVERLAY: give an overlay the parameters that config.txt has for it.

This stands in for a Pi's firmware, which QEMU lacks. It knows only the kinds of
parameter that the tests use, fails on any other, and renames no node.
"""

import re
import subprocess
import sys
from pathlib import Path

import libfdt  # type: ignore


class Overlay:
    def __init__(self, path: Path, config: str) -> None:
        self.tree = libfdt.Fdt(path.read_bytes())
        self.tree.resize(self.tree.totalsize() + 4096)
        self.woken: set[int] = set()
        name = path.stem
        lines = re.search(rf"(?m)^dtoverlay={name}\b(?!-)(.*(\ndtparam=.*)*)", config)
        assert lines
        for word in lines[1].replace("\ndtparam=", ",").split(",")[1:]:
            name, _, value = word.partition("=")
            targets = self.properties("/__overrides__")[name]
            for handle, what in re.findall(rb"(?s)(.{4})([^\0]*)\0", targets):
                self.apply(int.from_bytes(handle, "big"), what.decode(), value or "on")

    def properties(self, path: str) -> dict[str, bytes]:
        found = {}
        offset = self.tree.first_property_offset(self.tree.path_offset(path), libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            prop = self.tree.get_property_by_offset(offset)
            found[prop.name] = bytes(prop)
            offset = self.tree.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
        return found

    def apply(self, handle: int, what: str, value: str) -> None:
        if not handle:
            for sign, number in re.findall(r"(\D)(\d+)", what):
                wakes = {"+": True, "-": False, "=": value != "off", "!": value == "off"}[sign]
                (self.woken.add if wakes else self.woken.discard)(int(number))
            return

        if "{" in what:
            what, choices = what.rstrip("}").split("{")
            value = {choice.split("=")[0]: choice.split("=")[-1]
                     for choice in choices.split(",")}[value]
        elif "=" in what:
            what, value = what.split("=", 1)
        prop, kind, offset = (re.split(r"([:?[])", what) + ["", ""])[:3]
        node = self.tree.node_offset_by_phandle(handle)
        if kind == "?" and value in ("off", "0"):
            place = f"/{self.tree.get_name(node)}:{prop}:0\0".encode()
            self.tree.delprop(node, prop, libfdt.QUIET_NOTFOUND)
            for label, places in self.properties("/__fixups__").items():
                self.tree.setprop(self.tree.path_offset("/__fixups__"), label,
                                  places.replace(place, b""))
                if places == place:
                    self.tree.delprop(self.tree.path_offset("/__fixups__"), label)
        elif kind == ":":
            old, at = self.tree.getprop(node, prop, libfdt.QUIET_NOTFOUND), int(offset)
            cells = bytearray(b"" if isinstance(old, int) else old).ljust(at, b"\0")
            cells[at:at + 4] = int(value, 0).to_bytes(4, "big")
            self.tree.setprop(node, prop, bytes(cells))
        elif kind:
            self.tree.setprop(node, prop, bytes.fromhex(value if kind == "[" else ""))
        else:
            text = value.encode().decode("unicode_escape").encode("latin-1")
            self.tree.setprop(node, prop, text + b"\0")

    def node(self, label: str) -> dict[str, bytes]:
        """Return a node's properties, with what the woken fragments add."""
        found = self.properties(self.properties("/__symbols__")[label].decode().rstrip("\0"))
        handle = found["phandle"]
        for number in sorted(self.woken):
            if self.properties(f"/fragment@{number}").get("target") == handle:
                found |= self.properties(f"/fragment@{number}/__dormant__")
        del found["phandle"]
        return found

    def save(self, path: Path) -> None:
        # Merged, a fragment's own phandle would replace that of its target.
        for number in self.woken:
            self.tree.delprop(self.tree.path_offset(f"/fragment@{number}/__dormant__"), "phandle",
                              libfdt.QUIET_NOTFOUND)
        source = subprocess.check_output(["dtc", "-q", "-Idtb", "-Odts"],
                                         input=self.tree.as_bytearray()).decode()
        # A fragment wakes by a change of name, wherever that stands.
        for number in self.woken:
            source = re.sub(rf"(fragment@{number}( {{[^{{}}]*|/))__dormant__",
                            r"\1__overlay__", source)
        subprocess.run(["dtc", "-q", "-o", path], input=source, text=True, check=True)


if __name__ == "__main__":
    Overlay(Path(sys.argv[2]), Path(sys.argv[1]).read_text()).save(Path(sys.argv[2]))
