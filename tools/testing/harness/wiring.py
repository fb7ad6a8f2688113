# SPDX-License-Identifier: GPL-2.0
"""A simulated panel and the node of its driver, as device-tree source."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

# The lines of the simulator's GPIO chips. DBn is line n.
RS, RW, E1, E2, BACKLIGHT = range(8, 13)

PCA963X = {"pca9632": 0x62, "pca9633": 0x60}


class Raw(str):
    """A property's value as source, in which &gpio0, &gpio1... and &panel can be used."""


# True is a property without a value; False and None leave it out.
Value = bool | int | str | bytes | Sequence[int] | None
Properties = Mapping[str, Value]


def node(name: str, properties: Properties, children: str = "") -> str:
    lines = []
    for key, value in properties.items():
        if value is None or isinstance(value, bool):
            lines += [f"{key};"] * bool(value)
        elif isinstance(value, Raw):
            lines.append(f"{key} = {value};")
        elif isinstance(value, str | bytes):
            text = value.encode() if isinstance(value, str) else value
            lines.append(f"{key} = [{text.hex()}00];")
        else:
            cells = [value] if isinstance(value, int) else value
            lines.append(f"{key} = <{' '.join(f'({cell})' for cell in cells)}>;")
    return "\n".join([f"{name} {{", *lines, children, "};"])


@dataclass(frozen=True)
class Wiring:
    """A panel, how it is connected, and who drives it. See Documentation/testing.rst."""

    size: str = "20x4"
    bus: Literal[4, 8, "i2c"] = 4
    readable: bool = False
    driver: Literal["textlcd", "stock"] = "textlcd"
    chip: str | None = None
    expander: str = "pcf8574"
    light: str | None = None
    has_node: bool = True
    split: bool = False
    rom: str | None = None
    khz: int = 270
    start: str = "power-on"
    backlight: Literal["gpio", "pwm"] | None = None
    contrast: bool = False
    thermal: str | None = None
    chips: int = 1
    sleeping: bool = False
    active_low: bool = False
    alias: int | None = None
    backpack: Properties = field(default_factory=dict)
    props: Properties = field(default_factory=dict)
    sim: Properties = field(default_factory=dict)
    gpio: Properties = field(default_factory=dict)
    i2c: Properties = field(default_factory=dict)

    @property
    def columns(self) -> int:
        return int(self.size.split("x")[0])

    @property
    def rows(self) -> int:
        return int(self.size.split("x")[1])

    @property
    def controllers(self) -> int:
        return 2 if self.rows > 2 and self.columns > 20 else 1

    @property
    def serial(self) -> bool:
        return (self.chip or "").startswith(("aip31068", "st7032"))

    @property
    def address(self) -> int:
        return 0x3e if self.serial else 0x27 if self.expander == "pcf8574" else 0x20

    @property
    def kernel_leds(self) -> bool:
        """Whether the kernel's leds-pca963x drives the backlight, by the property leds."""
        return self.light in PCA963X and self.has_node and "leds" not in self.props

    def source(self, panel: str, display: str) -> str:
        """Return the children of the root node, under the two names given."""
        glass = {"display-width-chars": self.columns, "display-height-chars": self.rows,
                 "split-row": self.split, "character-rom": self.rom, "controller": self.chip}
        stock = self.driver == "stock"
        common: Properties = {
            "compatible": "hit,hd44780" if stock else "textlcd,hd44780",
            **glass,
            "readable": self.readable,
            "contrast-thermal-zone": self.thermal,
            **self.pwms(),
        }
        if self.bus != "i2c":
            children = self.gpio_chips()
            consumer = {**common, **self.gpios(), **self.props}
        elif stock:
            maker = "nxp" if self.expander == "pcf8574" else "microchip"
            children = self.adapter("expander: gpio", {
                "compatible": f"{maker},{self.expander}", "gpio-controller": True,
                "#gpio-cells": 2})
            consumer = {**common, **self.expander_gpios(), **self.props}
        else:
            kind = str(self.chip).removesuffix("-5v") if self.serial else f"hd44780-{self.expander}"
            children = self.adapter("lcd", {
                **common, "compatible": f"textlcd,{kind}",
                "leds": Raw("<&red>, <&green>, <&blue>") if self.kernel_leds else None,
                "backlight-chip": None if self.kernel_leds else self.light,
                **self.backpack, **self.props})
            consumer = {}
        return node(f"panel: {panel}", {
            "compatible": "textlcd,sim",
            **glass,
            "character-rom": "st7032" if str(self.chip).startswith("st7032") else
                             None if self.rom == "ascii" else self.rom,
            "controllers": self.controllers,
            "bus-width": 8 if self.bus == 8 else 4,
            "oscillator-hz": self.khz * 1000,
            "start-state": self.start,
            # The stock driver waits only 20 ms, and counts on the boot having taken the rest.
            "powered-ms": 1000 if stock else None,
            "#pwm-cells": 3 if self.contrast or self.backlight == "pwm" else None,
            "thermal-zone-name": self.thermal,
            **self.sim,
        }, children) + (node(display, {**consumer, "status": "okay"}) if consumer else "")

    def gpio_chips(self) -> str:
        return "".join(node(f"gpio{n}: gpio-{n}", {
            "gpio-controller": True,
            "#gpio-cells": 2,
            "can-sleep": self.sleeping,
            "access-ns": 5000 if self.sleeping else None,
            "inverted-lines": 0x1fff if self.active_low else None,
            **self.gpio,
        }) for n in range(self.chips))

    def gpios(self) -> Properties:
        def lines(*pins: int) -> Raw:
            return Raw(", ".join(f"<&gpio{pin % self.chips} {pin} {self.active_low:d}>"
                                 for pin in pins))

        return {
            "data-gpios": lines(*range(0 if self.bus == 8 else 4, 8)),
            "rs-gpios": lines(RS),
            "rw-gpios": lines(RW),
            "enable-gpios": lines(*[E1, E2][:self.controllers]),
            "backlight-gpios": lines(BACKLIGHT) if self.backlight == "gpio" else None,
        }

    def expander_gpios(self) -> Properties:
        rs, rw, enable, *data = {"pcf8574": [0, 1, 2, 4, 5, 6, 7],
                                 "mcp23008": [1, 0, 2, 3, 4, 5, 6],
                                 "mcp23017": [15, 14, 13, 12, 11, 10, 9]}[self.expander]
        light = {"pcf8574": "3 0", "mcp23008": "7 0", "mcp23017": "6 1"}[self.expander]
        pins = {"rs": [rs], "rw": [rw], "enable": [enable], "data": data}
        return {"backlight-gpios": Raw(f"<&expander {light}>"),
                **{f"{name}-gpios": Raw(", ".join(f"<&expander {pin} 0>" for pin in numbers))
                   for name, numbers in pins.items()}}

    def adapter(self, client: str, properties: Properties) -> str:
        cells = {"#address-cells": 1, "#size-cells": 0}
        children = node(f"{client}@{self.address:x}", {"reg": self.address, **properties})
        if self.kernel_leds:
            address = PCA963X[str(self.light)]
            children += node(f"leds@{address:x}",
                             {"compatible": f"nxp,{self.light}", "reg": address, **cells},
                             "".join(node(f"{colour}: led@{n}", {"reg": n})
                                     for n, colour in enumerate(["blue", "green", "red"])))
        return node("i2c", {"compatible": "brcm,bcm2835-i2c", **cells, "expander": self.expander,
                            "backlight-chip": self.light, **self.backpack, **self.i2c},
                    children * self.has_node)

    def pwms(self) -> Properties:
        used = {name: channel for channel, (name, present) in enumerate(
            [("contrast", self.contrast), ("backlight", self.backlight == "pwm")]) if present}
        return {
            "pwms": Raw(", ".join(f"<&panel {channel} 50000 0>" for channel in used.values())),
            "pwm-names": Raw(", ".join(f'"{name}"' for name in used)),
        } if used else {}
