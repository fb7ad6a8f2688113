# SPDX-License-Identifier: GPL-2.0
"""The boards that people buy, as wirings. The names are those of `make demo BOARD=`."""

from typing import Any

MJKDZ = {"pin-map": [6, 5, 4, 0, 1, 2, 3], "backlight-active-low": True}
LCDXIO = {"pin-map": [4, 5, 6, 0, 1, 2, 3], "backlight-active-low": True}


def on_i2c(**wiring: Any) -> dict[str, Any]:
    return {"bus": "i2c", "size": "16x2", **wiring}


BOARDS: dict[str, dict[str, Any]] = {
    "pcf8574": on_i2c(),
    "mjkdz": on_i2c(backpack=MJKDZ),
    "lcdxio": on_i2c(backpack=LCDXIO),
    "second_enable": on_i2c(size="40x4", backpack={"second-enable": True}),
    "adafruit_backpack": on_i2c(expander="mcp23008"),
    "widehk": on_i2c(expander="mcp23008", backpack={"pin-map": [4, 5, 7, 0, 1, 2, 3]}),
    "jeelabs": on_i2c(expander="mcp23008", backpack={"pin-map": LCDXIO["pin-map"]}),
    "elecfreaks": on_i2c(expander="mcp23008", backpack={"pin-map": [7, 0, 6, 5, 4, 3, 2]}),
    "mlt_blue": on_i2c(expander="mcp23008", backpack={"pin-map": [1, 2, 3, 4, 5, 6, 7]}),
    "adafruit_plate": on_i2c(expander="mcp23017"),
    "rgb_keypad": on_i2c(expander="rgb-keypad"),
    "grove": on_i2c(chip="aip31068"),
    "grove_rgb_v4": on_i2c(chip="aip31068", light="pca9632"),
    "grove_rgb_v5": on_i2c(chip="aip31068", light="sgm31323"),
    "waveshare": on_i2c(chip="aip31068", light="sn3193"),
    "waveshare_rgb": on_i2c(chip="aip31068", light="pca9633"),
    "dfrobot_rgb_v2": on_i2c(chip="aip31068", light="dfrobot"),
    "st7032": on_i2c(chip="st7032"),
    "st7032_5v": on_i2c(chip="st7032-5v", size="8x2"),
    "ws0010": {"size": "16x2", "chip": "ws0010"},
    "ks0073": {"size": "20x4", "chip": "ks0073"},
}
